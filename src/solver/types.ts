import type { Position } from '../core/popstar/board.js';

/** What a search is after: points under either scoring, or as few stars left as can be. */
export type Goal = 'popstar' | 'samegame' | 'clear';

/** A line of play to the end of a board. */
export interface Solution {
  /** The end bonus or penalty included. With the goal `clear`, PopStar's points. */
  readonly score: number;
  readonly left: number;
  readonly moves: readonly Position[];
  /** No line is better. */
  readonly proven: boolean;
}
