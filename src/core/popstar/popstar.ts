import { illegal, type Game, type Illegal, type Standing } from '../game.js';
import { levelTarget } from '../levels.js';
import { BOARD_SIZE, groupAt, hasMove, levelBoard, removeStars, starCount } from './board.js';
import type { Board, Position } from './board.js';
import { leftoverBonus, popPoints, POPSTAR_TARGETS } from './scoring.js';

export interface PopStarSetup {
  readonly seed: string;
  /** Replaces the first level's board. */
  readonly board?: Board;
}

export interface PopStarState extends Standing {
  readonly setup: PopStarSetup;
  readonly board: Board;
  readonly phase: 'playing' | 'passed' | 'over';
  /** The leftover bonus, which the score includes once the level has ended. */
  readonly bonus: number;
}

export type PopStarMove = { readonly type: 'pop'; readonly at: Position } | { readonly type: 'next' };

const NEXT_CODE = BOARD_SIZE ** 2;

/** Ends the level if no group is left. */
function conclude(state: PopStarState): PopStarState {
  if (hasMove(state.board)) return state;
  const bonus = leftoverBonus(starCount(state.board));
  const score = state.score + bonus;
  return { ...state, bonus, score, phase: score >= state.target ? 'passed' : 'over' };
}

function startLevel(setup: PopStarSetup, level: number, score: number): PopStarState {
  const board = (level === 1 && setup.board) || levelBoard(setup.seed, level);
  const target = levelTarget(POPSTAR_TARGETS, level);
  return conclude({ setup, level, score, target, board, phase: 'playing', bonus: 0 });
}

function pop(state: PopStarState, at: Position): PopStarState | Illegal {
  const group = groupAt(state.board, at);
  if (group.length === 0) return illegal(`no group at ${at.x},${at.y}`);
  return conclude({
    ...state,
    board: removeStars(state.board, group),
    score: state.score + popPoints(group.length),
  });
}

export const popstar: Game<PopStarSetup, PopStarState, PopStarMove> = {
  id: 'popstar',
  start: (setup) => startLevel(setup, 1, 0),
  apply(state, move) {
    if (move.type === 'pop') return pop(state, move.at);
    if (state.phase !== 'passed') return illegal('the level is not passed');
    return startLevel(state.setup, state.level + 1, state.score);
  },
  isOver: (state) => state.phase === 'over',
  canUndo: (move) => move.type !== 'next',
  encode: (move) => (move.type === 'pop' ? move.at.y * BOARD_SIZE + move.at.x : NEXT_CODE),
  decode(code) {
    if (code === NEXT_CODE) return { type: 'next' };
    return { type: 'pop', at: { x: code % BOARD_SIZE, y: Math.floor(code / BOARD_SIZE) } };
  },
};
