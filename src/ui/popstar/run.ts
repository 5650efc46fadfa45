import { isIllegal } from '../../core/game.js';
import { begin, movesOf, type History } from '../../core/history.js';
import type { Position } from '../../core/popstar/board.js';
import {
  popstar,
  type PopStarMove,
  type PopStarSetup,
  type PopStarState,
} from '../../core/popstar/popstar.js';
import { shortSeed } from '../../core/random.js';
import { addResult, dropRun, putRun } from '../../save/records.js';
import { packMoves, restoreHistory } from '../../save/run-moves.js';
import type { SaveData, SavedRun } from '../../save/save-data.js';
import type { Shell } from '../app/screen.js';

export type RunMode = SavedRun['mode'] | 'practice';

/** A PopStar run: all of it that is saved. */
export interface Run {
  readonly id: string;
  readonly mode: RunMode;
  readonly history: History<PopStarState, PopStarMove>;
  readonly cursor: Position;
  readonly assisted: boolean;
}

export const CURSOR_START: Position = { x: 0, y: 0 };

export const savedRun = (save: SaveData, mode: RunMode): SavedRun | undefined =>
  save.runs.find((run) => run.mode === mode);

function restoreRun({ id, mode, cursor, assisted, ...saved }: SavedRun): Run {
  const history = restoreHistory(saved);
  // The save's schema lets no such run through.
  if (isIllegal(history)) throw new Error(`The saved run is damaged: ${history.illegal}`);
  return { id, mode, cursor, assisted, history };
}

function enterResult({ id, mode, assisted, history }: Run, shell: Shell): void {
  const { score, level } = history.state;
  shell.save(dropRun(id));
  if (score > 0)
    shell.save(addResult({ id, game: 'popstar', table: mode, score, level, assisted, date: shell.ui.today }));
}

/** Saves the run, or enters its result once it is over. Practice leaves no trace. */
export function saveRun(run: Run, shell: Shell): void {
  const { id, mode, history, cursor, assisted } = run;
  if (mode === 'practice') return;
  if (popstar.isOver(history.state)) return enterResult(run, shell);
  const { setup, score, level } = history.state;
  const moves = packMoves(movesOf(history));
  shell.save(
    putRun({
      id,
      mode,
      seed: setup.seed,
      moves,
      undone: packMoves(history.undone),
      cursor,
      assisted,
      score,
      level,
    }),
  );
}

/** Starts a run. The unfinished one that it replaces goes into the score table with what it had. */
export function startRun(mode: RunMode, setup: PopStarSetup, shell: Shell): Run {
  const replaced = savedRun(shell.ui.save, mode);
  if (replaced) enterResult(restoreRun(replaced), shell);
  const history = begin<PopStarState, PopStarMove>(popstar.start({ ...setup, seed: shortSeed(setup.seed) }));
  const run = { id: shell.newId(), mode, history, cursor: CURSOR_START, assisted: false };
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
