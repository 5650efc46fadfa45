import type { Board } from '../core/popstar/board.js';
import type { Kernel } from './kernel.js';
import { KEPT, SECOND } from './layout.js';

export const CODES_BY_RANK = [KEPT, SECOND, 2, 3, 4, 5, 6, 7, 9];

/** Puts the board in the kernel's grid. `ranking` lists its colours, the one to keep first. */
export function setGrid(kernel: Kernel, { columns }: Board, ranking: readonly number[]): void {
  kernel.clearGrid();
  columns.forEach((column, x) =>
    column.forEach((color, y) => kernel.addStar(x + 1, y, CODES_BY_RANK[ranking.indexOf(color)]!)),
  );
}
