import { bitCount } from './bits.js';
import { starsOfCode, type Grid } from './grid.js';
import { moveX, moveY, SLOTS } from './layout.js';

/** A group of a grid, as a mask of stars for each column from `first` to `last`. Made once and refilled. */
export class Group {
  readonly masks = new Int32Array(SLOTS);
  first = 0;
  last = 0;
  size = 0;
  code = 0;
  move = 0;

  /** Floods a column at a time, stepping back whenever it finds a way into the column on the left. */
  find(grid: Grid, move: number): void {
    const { masks } = this;
    const { planes } = grid;
    let x = moveX(move) + 1;
    const code = grid.codeAt(x, moveY(move));
    let first = x;
    let last = x;
    masks[x - 1] = masks[x + 1] = 0;
    masks[x] = 1 << moveY(move);

    while (x <= last) {
      const alike = starsOfCode(planes, x, code);
      let stars = masks[x]!;
      for (let before = 0; stars !== before;) {
        before = stars;
        stars |= ((stars << 1) | (stars >>> 1)) & alike;
      }
      masks[x] = stars;

      const right = stars & starsOfCode(planes, x + 1, code);
      masks[x + 1]! |= right;
      if (x === last && right !== 0) masks[++last + 1] = 0;

      const left = stars & starsOfCode(planes, x - 1, code) & ~masks[x - 1]!;
      masks[x - 1]! |= left;
      x += left === 0 ? 1 : -1;
      first = Math.min(first, x);
      masks[first - 1] = 0;
    }

    let size = 0;
    for (x = first; x <= last; x++) size += bitCount(masks[x]!);
    this.first = first;
    this.last = last;
    this.size = size;
    this.code = code;
    this.move = move;
  }

  /** Lets the stars above the group fall, but leaves emptied columns open. Returns whether there are any. */
  lift(grid: Grid): boolean {
    let emptied = false;
    for (let x = this.first; x <= this.last; x++) if (grid.drop(x, this.masks[x]!)) emptied = true;
    return emptied;
  }

  pop(grid: Grid): void {
    if (this.lift(grid)) grid.closeGaps(this.first);
    grid.counts[this.code]! -= this.size;
    grid.counts[0]! -= this.size;
  }
}
