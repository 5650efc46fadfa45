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

/**
 * Fitted on generated boards by bench/solver/tune.js. It uses narrow beams, and wide ones can
 * afford more ambition, so PopStar's `keptSquare` is set higher than the fit.
 */
export const WEIGHTS: Readonly<Record<Goal, Weights>> = {
  popstar: {
    keptSquare: [2.8, 4.2],
    secondSquare: [1.07, 4.58],
    otherSquare: [1.12, 4.07],
    keptGroupSquare: [3.93, 1.57],
    groupSquare: [1.81, 0.58],
    keptStar: [-22, -37],
    star: [-73, -39],
    lastStar: [-16, -19],
    keptLone: [-57, -15],
    lone: [-10, -83],
    keptStacked: [37, 72],
    stacked: [78, 49],
    keptBridge: [25, 69],
    bridge: [71, 68],
    near: [22, 13],
    keptColumn: [-66, -35],
    column: [-61, -24],
    keptIsland: [-22, 76],
    island: [-51, -41],
    keptStranded: [-190, 15],
    stranded: [-85, -110],
  },
  samegame: {
    keptSquare: [0.93, 0.66],
    secondSquare: [0.21, 0.32],
    otherSquare: [0.28, 0.1],
    keptGroupSquare: [0.28, 0.23],
    groupSquare: [0.13, 0.37],
    keptStar: [-10, -18],
    star: [-22, -36],
    lastStar: [-316, -252],
    keptLone: [-3.4, -1.67],
    lone: [-29, -29],
    keptStacked: [8.43, 8.18],
    stacked: [19, 17],
    keptBridge: [2.36, 9.5],
    bridge: [18, 20],
    near: [0.72, 2.06],
    keptColumn: [-0.9, -4.12],
    column: [-4.31, -4.83],
    keptIsland: [-10, -20],
    island: [1.05, -33],
    keptStranded: [-20, -2.19],
    stranded: [-33, -46],
  },
  clear: {
    keptSquare: [-0.09, 0],
    secondSquare: [-0.34, -0.09],
    otherSquare: [0.13, -0.33],
    keptGroupSquare: [0.17, -0.58],
    groupSquare: [-0.01, 0.07],
    keptStar: [-22, -33],
    star: [-41, -27],
    lastStar: [-384, -382],
    keptLone: [-27, -47],
    lone: [-28, -64],
    keptStacked: [37, 53],
    stacked: [67, 53],
    keptBridge: [33, 57],
    bridge: [57, 54],
    near: [13, 4.53],
    keptColumn: [-18, -25],
    column: [-44, -26],
    keptIsland: [-16, -48],
    island: [-47, -64],
    keptStranded: [-94, -92],
    stranded: [-89, -105],
  },
};
