import type { Goal } from './types.js';

/** What the evaluation counts. Features whose names lack `kept` leave the kept colour out. */
export interface Features<T> {
  /** A colour's count, squared: what one pop of all its stars would bring. */
  keptSquare: T;
  secondSquare: T;
  otherSquare: T;
  /** The sizes of the present groups, squared. */
  keptGroupSquare: T;
  groupSquare: T;
  keptStar: T;
  star: T;
  /** A colour with one star left, which rules out an empty board. */
  lastStar: T;
  /** A star with no neighbour of its colour. */
  keptLone: T;
  lone: T;
  /** Two stars of a colour, one on the other. */
  keptStacked: T;
  stacked: T;
  /** Two runs of a colour that touch across columns. */
  keptBridge: T;
  bridge: T;
  /** Stars of a colour that a fall of one cell would join. */
  near: T;
  /** A column that has none of the kept colour. */
  bareColumn: T;
}

/** For each feature, its worth in points on a full board and on an empty one. */
export type Weights = Readonly<Features<readonly [full: number, empty: number]>>;

/** Fitted on generated boards by bench/solver/tune.js. */
export const WEIGHTS: Readonly<Record<Goal, Weights>> = {
  popstar: {
    keptSquare: [4, 4],
    secondSquare: [2, 2],
    otherSquare: [1.5, 1.5],
    keptGroupSquare: [1, 1],
    groupSquare: [1.5, 1.5],
    keptStar: [-30, -30],
    star: [-40, -40],
    lastStar: [-200, -200],
    keptLone: [-10, -20],
    lone: [-40, -60],
    keptStacked: [30, 30],
    stacked: [45, 45],
    keptBridge: [30, 30],
    bridge: [45, 45],
    near: [10, 10],
    bareColumn: [0, 0],
  },
  samegame: {
    keptSquare: [0.9, 0.9],
    secondSquare: [0.5, 0.5],
    otherSquare: [0.2, 0.2],
    keptGroupSquare: [0.1, 0.1],
    groupSquare: [0.3, 0.3],
    keptStar: [-10, -10],
    star: [-20, -20],
    lastStar: [-300, -300],
    keptLone: [-3, -5],
    lone: [-12, -20],
    keptStacked: [10, 10],
    stacked: [18, 18],
    keptBridge: [10, 10],
    bridge: [18, 18],
    near: [4, 4],
    bareColumn: [0, 0],
  },
  clear: {
    keptSquare: [1, 1],
    secondSquare: [0, 0],
    otherSquare: [0, 0],
    keptGroupSquare: [0, 0],
    groupSquare: [0, 0],
    keptStar: [-30, -30],
    star: [-40, -40],
    lastStar: [-400, -400],
    keptLone: [-30, -40],
    lone: [-40, -60],
    keptStacked: [40, 40],
    stacked: [45, 45],
    keptBridge: [40, 40],
    bridge: [45, 45],
    near: [10, 10],
    bareColumn: [0, 0],
  },
};

/** Values are whole numbers of this fraction of a point, which V8 passes around without allocating. */
export const POINT = 64;

/** The weights for a board that is `fullness` full, from 0 to 1. */
export function weightsAt(weights: Weights, fullness: number): Features<number> {
  const at = ([full, empty]: readonly [number, number]) =>
    Math.round(POINT * (empty + (full - empty) * fullness)) | 0;
  return mapFeatures(weights, at);
}

export function mapFeatures<A, B>(features: Readonly<Features<A>>, change: (value: A) => B): Features<B> {
  // Assigning by key would leave a dictionary, which is far slower to read in the hot loop.
  const entries = Object.entries(features).map(([name, value]) => [name, change(value)]);
  return Object.fromEntries(entries) as Features<B>;
}
