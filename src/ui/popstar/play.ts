import { isIllegal, type Illegal } from '../../core/game.js';
import { play, redo, undo } from '../../core/history.js';
import { groupAt, samePosition, type Position } from '../../core/popstar/board.js';
import { popstar, type PopStarMove, type PopStarState } from '../../core/popstar/popstar.js';
import { popPoints, praiseRank } from '../../core/popstar/scoring.js';
import type { ScreenEvent, Shell } from '../app/screen.js';
import type { Effect } from '../app/sound.js';
import { capitalised } from '../components/text.js';
import { gridFor } from './board-view.js';
import type { PopStarAction } from './controls.js';
import { jumpCursor, stepCursor } from './cursor.js';
import type { Pop } from './pop-effect.js';
import { CURSOR_START, saveRun, type Run } from './run.js';

/** A run on screen. */
export interface Play extends Run {
  readonly pop?: Pop;
  /** Why the last key did nothing. */
  readonly remark?: string;
}

/** The screens that a run leads to. They are handed in, since they lead back to this one. */
export interface Exits {
  menu(play: Play, shell: Shell): void;
  again(play: Play, shell: Shell): void;
}

export function popOf(before: PopStarState, move: PopStarMove, now: number): Pop | undefined {
  if (move.type !== 'pop') return undefined;
  const stars = groupAt(before.board, move.at);
  return { at: now, before: before.board, stars, points: popPoints(stars.length) };
}

function soundOf(before: PopStarState, after: PopStarState, pop: Pop | undefined): Effect {
  if (after.level > before.level) return 'begin';
  if (!pop) return 'click';
  if (after.phase !== 'playing') return after.phase === 'passed' ? 'pass' : 'lose';
  if (praiseRank(pop.stars.length) > 0) return 'praise';
  return before.score < after.target && after.score >= after.target ? 'score' : 'pop';
}

/** Takes on a new history and saves it, or says why there is none. */
function commit(
  state: Play,
  history: Run['history'] | Illegal,
  shell: Shell,
  change: Partial<Play> = {},
): Play {
  if (isIllegal(history)) return { ...state, remark: capitalised(history.illegal) };
  const last = history.steps.at(-1);
  const pop = last && popOf(last.before, last.move, shell.ui.now);
  const next = { ...state, history, pop, remark: undefined, ...change };
  saveRun(next, shell);
  shell.play(soundOf(state.history.state, history.state, next.pop));
  return next;
}

function confirm(state: Play, shell: Shell, exits: Exits): Play {
  const { history, cursor } = state;
  switch (history.state.phase) {
    case 'playing':
      if (groupAt(history.state.board, cursor).length === 0)
        return { ...state, remark: 'Pick two or more that touch' };
      return commit(state, play(popstar, history, { type: 'pop', at: cursor }), shell);
    case 'passed':
      return commit(state, play(popstar, history, { type: 'next' }), shell, { cursor: CURSOR_START });
    case 'over':
      exits.again(state, shell);
      return state;
  }
}

function moveCursor(state: Play, cursor: Position): Play {
  if (state.history.state.phase !== 'playing' || samePosition(cursor, state.cursor)) return state;
  return { ...state, cursor, remark: undefined };
}

function act(state: Play, action: PopStarAction, shell: Shell, exits: Exits): Play {
  const { history, cursor } = state;
  const { board } = history.state;
  switch (action) {
    case 'up':
    case 'down':
    case 'left':
    case 'right':
      return moveCursor(state, stepCursor(board, cursor, action));
    case 'next':
    case 'previous':
      return moveCursor(state, jumpCursor(board, cursor, action === 'next' ? 1 : -1));
    case 'confirm':
      return confirm(state, shell, exits);
    case 'undo':
      return commit(state, undo(history), shell, { assisted: true, pop: undefined });
    case 'redo':
      return commit(state, redo(popstar, history), shell);
    case 'back':
      exits.menu(state, shell);
      return state;
    case 'quit':
      return state;
  }
}

export function updatePlay(state: Play, event: ScreenEvent<PopStarAction>, shell: Shell, exits: Exits): Play {
  const game = state.history.state;
  if (event.type === 'action') return act(state, event.action, shell, exits);
  // Cursor moves are too many to save one by one.
  if (event.type === 'away' && game.phase !== 'over') saveRun(state, shell);
  if (event.type !== 'point' || event.target !== 'board' || game.phase !== 'playing') return state;
  const pointed = moveCursor(state, gridFor(game.board, shell.ui).cellAt(event.column, event.row));
  return event.click ? confirm(pointed, shell, exits) : pointed;
}
