import { highestBit } from './bits.js';
import type { Grid } from './grid.js';
import { Group } from './group.js';
import { packMove, PLANES } from './layout.js';
import type { Objective } from './objective.js';

export interface Line {
  readonly merit: number;
  /** Packed. */
  readonly moves: readonly number[];
}

/** Finishes a line, whose board is in the grid, with whatever moves are found first. */
export function rush(grid: Grid, objective: Objective, start: Line): Line {
  const group = new Group();
  const moves = [...start.moves];
  let { merit } = start;
  for (let move = anyMove(grid); move >= 0; move = anyMove(grid)) {
    group.find(grid, move);
    group.pop(grid);
    merit += objective.pop[group.size]!;
    moves.push(move);
  }
  return { merit: merit + objective.end(grid.counts), moves };
}

/** -1 if there is none. */
function anyMove({ planes, width }: Grid): number {
  for (let x = width; x > 0; x--) {
    let stars = 0;
    let unlikeAbove = 0;
    let unlikeRight = 0;
    for (let at = x * PLANES; at < (x + 1) * PLANES; at++) {
      const plane = planes[at]!;
      stars |= plane;
      unlikeAbove |= plane ^ (plane >>> 1);
      unlikeRight |= plane ^ planes[at + PLANES]!;
    }
    const grouped = stars & ~(unlikeAbove & unlikeRight);
    if (grouped !== 0) return packMove(x - 1, highestBit(grouped));
  }
  return -1;
}
