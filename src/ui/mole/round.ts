import { dailySeed } from '../../core/daily.js';
import { begin, type History } from '../../core/history.js';
import { advance, mole, type MoleMode, type MoleMove, type MoleState } from '../../core/mole/mole.js';
import { MIDDLE_HOLE } from '../../core/mole/visits.js';
import { shortSeed } from '../../core/random.js';
import { shareCode, type SharedGame } from '../../core/share/share-code.js';
import { elapsed, isRunning, startStopwatch, type Stopwatch } from '../../core/timer.js';
import { tryDaily } from '../../save/progress.js';
import type { Shell } from '../app/screen.js';
import type { Ui } from '../app/ui-context.js';

/** The daily challenge is Arcade on the day's seed. */
export type MoleTable = MoleMode | 'daily';

/** A round on screen. Its history moves on only at a whack; `gameAt` adds the time since. */
export interface Round {
  readonly id: string;
  readonly table: MoleTable;
  readonly history: History<MoleState, MoleMove>;
  readonly watch: Stopwatch;
  readonly hammer: number;
  /** The game's clock at the last swing. */
  readonly swungAt: number;
  readonly lockedUntil: number;
  /** The countdown's number that was last heard; 0 after Go. */
  readonly count: number;
}

export function startRound(table: MoleTable, seed: string | undefined, shell: Shell): Round {
  const { now, today } = shell.ui;
  if (table === 'daily') shell.save(tryDaily('mole', today));
  const setup =
    table === 'daily'
      ? ({ seed: dailySeed(today), mode: 'arcade' } as const)
      : { seed: shortSeed(seed ?? shell.newSeed()), mode: table };
  return {
    id: shell.newId(),
    table,
    history: begin(mole.start(setup)),
    watch: startStopwatch(now),
    hammer: MIDDLE_HOLE,
    swungAt: -Infinity,
    lockedUntil: 0,
    count: Infinity,
  };
}

export const sinceLastMove = ({ watch, history }: Round, now: number): number =>
  elapsed(watch, now) - history.state.clock;

export const gameAt = (round: Round, now: number): MoleState =>
  advance(round.history.state, sinceLastMove(round, now));

export const isFinished = (round: Round): boolean => mole.isOver(round.history.state);

export const isPaused = (round: Round): boolean => !isRunning(round.watch) && !isFinished(round);

export const isLocked = (round: Round, { now }: Ui): boolean => isFinished(round) && now < round.lockedUntil;

export const asShared = ({ history }: Round): SharedGame => ({ game: 'mole', history, assisted: false });

export const codeOf = (round: Round): string => shareCode(asShared(round));
