import { boardRows } from '../../core/popstar/board.js';
import type { PopStarState } from '../../core/popstar/popstar.js';

/** A game as testers see it. */
export const inspectGame = ({ board, score, level, target, phase, bonus, setup }: PopStarState) => ({
  board: boardRows(board),
  score,
  level,
  target,
  phase,
  bonus,
  seed: setup.seed,
});
