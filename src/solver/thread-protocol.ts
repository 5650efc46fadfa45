import type { Board } from '../core/popstar/board.js';
import type { Goal, Solution } from './types.js';

export interface Job {
  readonly board: Board;
  readonly goal: Goal;
  readonly timeMs: number;
  readonly thread: number;
  readonly threads: number;
  /** Shared memory, since a searching thread reads no messages. */
  readonly stopFlag: Int32Array;
}

export interface Report {
  readonly solution: Solution;
  readonly final: boolean;
}
