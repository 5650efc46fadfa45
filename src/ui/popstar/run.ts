import { isIllegal } from '../../core/game.js';
import { begin, codesOf, movesOf, type History } from '../../core/history.js';
import type { Position } from '../../core/popstar/board.js';
import {
  popstar,
  type PopStarMove,
  type PopStarSetup,
  type PopStarState,
} from '../../core/popstar/popstar.js';
import { shortSeed } from '../../core/random.js';
import type { SharedGame } from '../../core/share/share-code.js';
import { choosePuzzle, solvePuzzle, tryDaily } from '../../save/progress.js';
import { dropRun, putRun } from '../../save/records.js';
import { packCodes, packMoves, restoreHistory, unpackMoves } from '../../save/run-moves.js';
import type { SaveData, SavedRun } from '../../save/save-data.js';
import type { Shell } from '../app/screen.js';
import { enterResult, finishGame, type Ending } from '../finish-game.js';

export type RunMode = SavedRun['mode'] | 'practice';

/** A PopStar run: all of it that is saved. */
export interface Run {
  /** New each time that the run is resumed. */
  readonly id: string;
  /** Its first id, under which its result is entered. */
  readonly origin: string;
  readonly mode: RunMode;
  readonly history: History<PopStarState, PopStarMove>;
  readonly cursor: Position;
  readonly assisted: boolean;
  /** The last hint's line, from the start of the level. */
  readonly plan: readonly PopStarMove[];
  /** Practice from a point in a review, which lies below it. */
  readonly fromReview?: boolean;
}

export const CURSOR_START: Position = { x: 0, y: 0 };

export const savedRun = (save: SaveData, mode: RunMode): SavedRun | undefined =>
  save.runs.find((run) => run.mode === mode);

export function newRun(mode: RunMode, history: Run['history'], shell: Shell): Run {
  const id = shell.newId();
  return { id, origin: id, mode, history, cursor: CURSOR_START, assisted: false, plan: [] };
}

function restoreRun(saved: SavedRun): Run {
  const history = restoreHistory(saved);
  // The save's schema lets no such run through.
  if (isIllegal(history)) throw new Error(`The saved run is damaged: ${history.illegal}`);
  const { id, origin = id, mode, cursor, assisted, plan } = saved;
  return { id, origin, mode, cursor, assisted, history, plan: unpackMoves(plan) };
}

function toSaved({ id, origin, history, cursor, assisted, plan }: Run, mode: SavedRun['mode']): SavedRun {
  const { setup, score, level } = history.state;
  const lines = {
    moves: packCodes(codesOf(popstar, history)),
    undone: packMoves(history.undone),
    plan: packMoves(plan),
  };
  return {
    id,
    origin,
    mode,
    seed: setup.seed,
    puzzle: setup.puzzle,
    ...lines,
    cursor,
    assisted,
    score,
    level,
  };
}

export const asShared = ({ history, assisted }: Run): SharedGame => ({ game: 'popstar', history, assisted });

function endingOf(run: Run): Ending {
  const pops = movesOf(popstar, run.history).filter(({ type }) => type === 'pop').length;
  return { id: run.origin, table: run.mode, shared: asShared(run), counts: { pops } };
}

/** Saves the run, or enters its result once it is over. Practice leaves no trace. */
export function saveRun(run: Run, shell: Shell): void {
  const { id, mode, history } = run;
  if (mode === 'practice') return;
  if (!popstar.isOver(history.state)) return shell.save(putRun(toSaved(run, mode)));
  shell.save(dropRun(id));
  if (mode !== 'puzzle') finishGame(endingOf(run), shell);
  else if (history.state.phase === 'passed') shell.save(solvePuzzle(history.state.level));
}

function abandon(saved: SavedRun, shell: Shell): void {
  shell.save(dropRun(saved.id));
  const run = restoreRun(saved);
  if (run.mode !== 'puzzle' && run.history.state.score > 0) enterResult(endingOf(run), shell);
}

/** Starts a run. The unfinished one that it replaces goes into the score table with what it had. */
export function startRun(mode: SavedRun['mode'], setup: PopStarSetup, shell: Shell): Run {
  const replaced = savedRun(shell.ui.save, mode);
  if (replaced) abandon(replaced, shell);
  if (mode === 'daily') shell.save(tryDaily('popstar', shell.ui.today));
  if (setup.puzzle !== undefined) shell.save(choosePuzzle(setup.puzzle));
  const run = newRun(mode, begin(popstar.start({ ...setup, seed: shortSeed(setup.seed) })), shell);
  saveRun(run, shell);
  return run;
}

/** Takes up a saved run under a new id, so that two programs that resume it do not overwrite each other. */
export function resumeRun(saved: SavedRun, shell: Shell): Run {
  const run = { ...restoreRun(saved), id: shell.newId() };
  shell.save(dropRun(saved.id));
  saveRun(run, shell);
  return run;
}
