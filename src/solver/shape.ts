import { bitCount } from './bits.js';
import { isEmpty, type Grid } from './grid.js';
import { PLANES, SLOTS } from './layout.js';
import type { Features } from './weights.js';

/**
 * Values how the stars lie: the part of the evaluation that is a sum over columns. A column's term depends on
 * its two neighbours only, so after a move just the columns around the group are valued again.
 */
export class Shape {
  /** By column: a mask that holds at least one star of every group, and no lone star. */
  readonly seeds = new Int32Array(SLOTS);
  /** Whether the board last passed to `after` has a move. */
  hasMove = false;
  /** By column: the stars that match their right neighbour. */
  readonly #across = new Int32Array(SLOTS);
  /** Running totals over the columns up to each: of value, and of columns with seeds. */
  readonly #valueUpTo = new Int32Array(SLOTS);
  readonly #seededUpTo = new Int32Array(SLOTS);
  /** What `#column` found besides the value. */
  #lastAcross = 0;
  #lastSeeds = 0;

  /** Takes in the board whose moves are about to be valued. */
  survey({ planes, width }: Grid, weights: Features<number>): void {
    let value = 0;
    let seeded = 0;
    this.#lastAcross = 0;
    for (let x = 1; x <= width; x++) {
      value += this.#column(planes, x * PLANES, (x + 1) * PLANES, weights);
      if (this.#lastSeeds !== 0) seeded++;
      this.seeds[x] = this.#lastSeeds;
      this.#across[x] = this.#lastAcross;
      this.#valueUpTo[x] = value;
      this.#seededUpTo[x] = seeded;
    }
  }

  /** The value of the surveyed board now that columns `first` to `last` have changed, or become empty. */
  after({ planes, width }: Grid, first: number, last: number, weights: Features<number>): number {
    const before = Math.max(first - 2, 0);
    const end = Math.min(last + 1, width);
    let value = this.#valueUpTo[before]! + this.#valueUpTo[width]! - this.#valueUpTo[end]!;
    let seeds = this.#seededUpTo[before]! + this.#seededUpTo[width]! - this.#seededUpTo[end]!;
    this.#lastAcross = this.#across[before]!;
    for (let x = before + 1; x <= end;) {
      let next = x + 1;
      while (next <= last && isEmpty(planes, next * PLANES)) next++;
      value += this.#column(planes, x * PLANES, next * PLANES, weights);
      seeds |= this.#lastSeeds;
      x = next;
    }
    this.hasMove = seeds !== 0;
    return value;
  }

  /** Must be called from left to right, since it reads the previous column's `#lastAcross`. */
  #column(planes: Int32Array, at: number, rightAt: number, weights: Features<number>): number {
    const a = planes[at]!;
    const b = planes[at + 1]!;
    const c = planes[at + 2]!;
    const kept = planes[at + 3]!;
    const rightA = planes[rightAt]!;
    const rightB = planes[rightAt + 1]!;
    const rightC = planes[rightAt + 2]!;
    const rightKept = planes[rightAt + 3]!;
    const other = a | b | c;
    const stars = other | kept;

    // Each is a mask of the stars that match the cell in one direction.
    const up = stars & ~((a ^ (a >>> 1)) | (b ^ (b >>> 1)) | (c ^ (c >>> 1)) | (kept ^ (kept >>> 1)));
    const across = stars & ~((a ^ rightA) | (b ^ rightB) | (c ^ rightC) | (kept ^ rightKept));
    const twoUp = ~((a ^ (a >>> 2)) | (b ^ (b >>> 2)) | (c ^ (c >>> 2)));
    const acrossUp = ~((a ^ (rightA >>> 1)) | (b ^ (rightB >>> 1)) | (c ^ (rightC >>> 1)));
    const acrossDown = ~((a ^ (rightA << 1)) | (b ^ (rightB << 1)) | (c ^ (rightC << 1)));

    const lone = stars & ~(up | (up << 1) | across | this.#lastAcross);
    const bridges = across & ~(up & (across >>> 1));
    const near = other & ((twoUp & ~up) | (((acrossUp & ~up) | (acrossDown & ~(up << 1))) & ~across));
    this.#lastAcross = across;
    this.#lastSeeds = up | across;

    return (
      (Math.imul(weights.lone, bitCount(lone & other)) +
        Math.imul(weights.keptLone, bitCount(lone & kept)) +
        Math.imul(weights.stacked, bitCount(up & other)) +
        Math.imul(weights.keptStacked, bitCount(up & kept)) +
        Math.imul(weights.bridge, bitCount(bridges & other)) +
        Math.imul(weights.keptBridge, bitCount(bridges & kept)) +
        Math.imul(weights.near, bitCount(near))) |
      0
    );
  }
}
