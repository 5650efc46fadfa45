import { isIllegal } from '../../core/game.js';
import { begin, play, type History } from '../../core/history.js';
import type { Animal } from '../../core/mole/animals.js';
import {
  advance,
  animalAt,
  mole,
  type MoleMove,
  type MoleSetup,
  type MoleState,
} from '../../core/mole/mole.js';
import { MIDDLE_HOLE } from '../../core/mole/visits.js';
import { shortSeed } from '../../core/random.js';
import { elapsed, isRunning, pauseStopwatch, resumeStopwatch, startStopwatch } from '../../core/timer.js';
import type { Stopwatch } from '../../core/timer.js';
import { addResult } from '../../save/records.js';
import type { ScreenEvent, Shell } from '../app/screen.js';
import type { Effect } from '../app/sound.js';
import type { Ui } from '../app/ui-context.js';
import type { MoleAction } from './controls.js';
import { holeAt } from './field-layout.js';

/** The result screen takes no key until the keyboard has been still this long. */
const QUIET_MS = 1000;
const HIT_SOUNDS: Record<Animal, Effect> = {
  mole: 'hit',
  bandit: 'score',
  lucky: 'score',
  friend: 'hurt',
  rabbit: 'hurt',
};

/** A round on screen. Its history moves on only at a whack; `gameAt` adds the time since. */
export interface Round {
  readonly id: string;
  readonly history: History<MoleState, MoleMove>;
  readonly watch: Stopwatch;
  readonly hammer: number;
  /** The game's clock at the last swing. */
  readonly swungAt: number;
  readonly lockedUntil: number;
  /** The countdown's number that was last heard; 0 after Go. */
  readonly count: number;
}

export const startRound = (setup: MoleSetup, shell: Shell): Round => ({
  id: shell.newId(),
  history: begin(mole.start({ ...setup, seed: shortSeed(setup.seed) })),
  watch: startStopwatch(shell.ui.now),
  hammer: MIDDLE_HOLE,
  swungAt: -Infinity,
  lockedUntil: 0,
  count: Infinity,
});

const sinceLastMove = ({ watch, history }: Round, now: number) => elapsed(watch, now) - history.state.clock;

export const gameAt = (round: Round, now: number): MoleState =>
  advance(round.history.state, sinceLastMove(round, now));

export const isFinished = (round: Round): boolean => mole.isOver(round.history.state);

export const isPaused = (round: Round): boolean => !isRunning(round.watch) && !isFinished(round);

export const isLocked = (round: Round, { now }: Ui): boolean => isFinished(round) && now < round.lockedUntil;

function record(round: Round, move: MoleMove): Round {
  const history = play(mole, round.history, move);
  return isIllegal(history) ? round : { ...round, history };
}

function countDown(round: Round, game: MoleState, shell: Shell): Round {
  const count = Math.max(0, Math.ceil(-game.time / 1000));
  if (count === round.count) return round;
  shell.play(count === 0 ? 'begin' : 'tick');
  return { ...round, count };
}

function passTime(round: Round, shell: Shell): Round {
  const { now, today } = shell.ui;
  const game = gameAt(round, now);
  if (!mole.isOver(game)) return countDown(round, game, shell);
  shell.play(game.phase === 'won' ? 'pass' : 'lose');
  const { score, level, setup } = game;
  if (score > 0) {
    shell.save(
      addResult({
        id: round.id,
        game: 'mole',
        table: setup.mode,
        score,
        level,
        assisted: false,
        date: today,
      }),
    );
  }
  const endedAt = now - (elapsed(round.watch, now) - game.clock);
  const ended = record(round, { wait: game.clock - round.history.state.clock, hole: null });
  return { ...ended, lockedUntil: endedAt + QUIET_MS };
}

function whack(round: Round, hole: number, shell: Shell): Round {
  const { now } = shell.ui;
  const game = gameAt(round, now);
  if (game.phase !== 'playing') return round;
  const animal = animalAt(game, hole);
  shell.play(animal ? HIT_SOUNDS[animal] : 'click');
  const next = record(round, { wait: sinceLastMove(round, now), hole });
  return { ...next, hammer: hole, swungAt: next.history.state.clock };
}

const AIM_STEPS: Partial<Record<MoleAction, readonly [number, number]>> = {
  'aim-up': [0, -1],
  'aim-down': [0, 1],
  'aim-left': [-1, 0],
  'aim-right': [1, 0],
};

function aim(hammer: number, [dx, dy]: readonly [number, number]): number {
  const within = (place: number) => Math.min(2, Math.max(0, place));
  return within(Math.floor(hammer / 3) + dy) * 3 + within((hammer % 3) + dx);
}

function updateRunning(round: Round, event: ScreenEvent<MoleAction>, shell: Shell): Round {
  const pause = () => ({ ...round, watch: pauseStopwatch(round.watch, shell.ui.now) });
  if (event.type === 'tick') return passTime(round, shell);
  if (event.type === 'away') return pause();
  if (event.type === 'point' && event.target === 'field') {
    const hole = holeAt(shell.ui, event.column, event.row);
    return event.click ? whack(round, hole, shell) : { ...round, hammer: hole };
  }
  if (event.type !== 'action') return round;
  const { action } = event;
  const step = AIM_STEPS[action];
  if (step) return { ...round, hammer: aim(round.hammer, step) };
  if (action === 'pause') return pause();
  return whack(round, action === 'confirm' ? round.hammer : Number(action.slice('hole-'.length)), shell);
}

export function updateRound(round: Round, event: ScreenEvent<MoleAction>, shell: Shell): Round {
  const { ui } = shell;
  if (isLocked(round, ui)) {
    const mashed = event.type === 'key' || (event.type === 'point' && event.click);
    return mashed ? { ...round, lockedUntil: ui.now + QUIET_MS } : round;
  }
  if (!isFinished(round) && !isPaused(round)) return updateRunning(round, event, shell);
  if (event.type !== 'action') return round;
  const { action } = event;
  if (action === 'back' || action === 'leave') {
    shell.home();
    return round;
  }
  if (isPaused(round) && action !== 'restart')
    return { ...round, watch: resumeStopwatch(round.watch, ui.now) };
  return startRound({ ...round.history.state.setup, seed: shell.newSeed() }, shell);
}
