import { POINT } from './layout.js';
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
  /** A column that holds a colour, counted for each colour. */
  keptColumn: T;
  column: T;
  /** A run of neighbouring columns that hold a colour. */
  keptIsland: T;
  island: T;
  /** An island of one star. */
  keptStranded: T;
  stranded: T;
}

/** For each feature, its worth in points on a full board and on an empty one. */
export type Weights = Readonly<Features<readonly [full: number, empty: number]>>;

/** Fitted on generated boards by bench/solver/tune.js. */
export const WEIGHTS: Readonly<Record<Goal, Weights>> = {
  popstar: {
    keptSquare: [0.62, 3.65],
    secondSquare: [0.81, 4.55],
    otherSquare: [0.36, 3.85],
    keptGroupSquare: [3.47, 1.71],
    groupSquare: [1.71, 0.32],
    keptStar: [-13, -29],
    star: [-59, -42],
    lastStar: [-35, 8.13],
    keptLone: [-65, -14],
    lone: [-11, -89],
    keptStacked: [34, 77],
    stacked: [66, 46],
    keptBridge: [26, 69],
    bridge: [72, 64],
    near: [18, 12],
    keptColumn: [-66, -23],
    column: [-62, -17],
    keptIsland: [-36, 95],
    island: [-70, -65],
    keptStranded: [-207, 23],
    stranded: [-90, -90],
  },
  samegame: {
    keptSquare: [0.98, 0.55],
    secondSquare: [0.27, 0.4],
    otherSquare: [0.44, -0.03],
    keptGroupSquare: [0.28, 0.04],
    groupSquare: [0.15, 0.37],
    keptStar: [-11, -16],
    star: [-24, -42],
    lastStar: [-350, -236],
    keptLone: [-1.57, -2.25],
    lone: [-27, -22],
    keptStacked: [-3, 12],
    stacked: [20, 12],
    keptBridge: [-3.81, 9.64],
    bridge: [21, 22],
    near: [-6.76, -0.05],
    keptColumn: [15, 0.26],
    column: [1.34, 6.2],
    keptIsland: [-29, -38],
    island: [-7.94, -37],
    keptStranded: [-56, 15],
    stranded: [-58, -52],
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
    keptColumn: [0, 0],
    column: [0, 0],
    keptIsland: [-25, -25],
    island: [-25, -25],
    keptStranded: [-25, -25],
    stranded: [-60, -60],
  },
};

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
