import { illegal, type Game, type Standing } from '../game.js';
import { scoreAfterHit, type Animal } from './animals.js';
import { classicPlan, type Difficulty } from './classic.js';
import { HOLE_COUNT, visitAt, type LevelPlan } from './visits.js';

export const COUNTDOWN_MS = 3000;

export interface MoleSetup {
  readonly seed: string;
  readonly mode: Difficulty;
}

/** What one whack did. */
export interface Whack {
  readonly hole: number;
  readonly time: number;
  readonly animal: Animal | null;
  readonly scoreBefore: number;
  readonly scoreAfter: number;
}

export interface MoleState extends Standing, LevelPlan {
  readonly setup: MoleSetup;
  /** Milliseconds since the game began. */
  readonly clock: number;
  /** Milliseconds since this level's Go: negative during the countdown. */
  readonly time: number;
  readonly phase: 'countdown' | 'playing' | 'won' | 'lost';
  /** This level's whacks that had an effect. */
  readonly whacks: readonly Whack[];
}

/** Time passes, then a hole is whacked, or none. Time is part of the move, so a round replays exactly. */
export interface MoleMove {
  readonly wait: number;
  readonly hole: number | null;
}

const isOver = ({ phase }: MoleState) => phase === 'won' || phase === 'lost';

/** Lets time pass, but not beyond the end of the game. */
export function advance(state: MoleState, ms: number): MoleState {
  if (isOver(state)) return state;
  const time = Math.min(state.time + ms, state.durationMs);
  const later = { ...state, time, clock: state.clock + time - state.time };
  if (time < state.durationMs) return { ...later, phase: time < 0 ? 'countdown' : 'playing' };
  return { ...later, phase: state.score > state.target ? 'won' : 'lost' };
}

/** The animal that a whack on this hole would hit. */
export function animalAt(state: MoleState, hole: number): Animal | null {
  const visit = state.phase === 'playing' ? visitAt(state.visits, hole, state.time) : undefined;
  return visit && visit.hitAt === undefined ? visit.animal : null;
}

export const remainingMs = ({ durationMs, time }: MoleState): number => durationMs - Math.max(0, time);

function whack(state: MoleState, hole: number): MoleState {
  const animal = animalAt(state, hole);
  if (!animal) return state;
  const { time } = state;
  const hit = visitAt(state.visits, hole, time);
  const score = scoreAfterHit(animal, state.score);
  return {
    ...state,
    score,
    visits: state.visits.map((visit) => (visit === hit ? { ...visit, hitAt: time } : visit)),
    whacks: [...state.whacks, { hole, time, animal, scoreBefore: state.score, scoreAfter: score }],
  };
}

export const mole: Game<MoleSetup, MoleState, MoleMove> = {
  id: 'mole',
  start: (setup) => ({
    ...classicPlan(setup.seed, setup.mode),
    setup,
    level: 1,
    score: 0,
    clock: 0,
    time: -COUNTDOWN_MS,
    phase: 'countdown',
    whacks: [],
  }),
  apply(state, { wait, hole }) {
    if (isOver(state)) return illegal('the round is over');
    if (!Number.isInteger(wait) || wait < 0) return illegal(`cannot wait ${wait} ms`);
    if (hole === null) return advance(state, wait);
    if (!Number.isInteger(hole) || hole < 0 || hole >= HOLE_COUNT) return illegal(`there is no hole ${hole}`);
    return whack(advance(state, wait), hole);
  },
  isOver,
  canUndo: () => false,
  encode: ({ wait, hole }) => wait * (HOLE_COUNT + 1) + (hole ?? HOLE_COUNT),
  decode(code) {
    const hole = code % (HOLE_COUNT + 1);
    return { wait: Math.floor(code / (HOLE_COUNT + 1)), hole: hole === HOLE_COUNT ? null : hole };
  },
};
