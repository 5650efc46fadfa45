import { bitCount, bitsBelow } from './bits.js';
import { isEmpty, starsOfCode, type Grid } from './grid.js';
import type { Group } from './group.js';
import { CODES, KEPT, PLANES } from './layout.js';
import type { Features } from './weights.js';

/**
 * Values how each colour is spread over the columns. Stars never change column, so those on either side of a
 * column without their colour can meet only once that column is gone.
 */
export class Spread {
  /** By code, with bit `x - 1` for column `x`: the columns with a star of it, and those with several. */
  readonly #some = new Int32Array(CODES);
  readonly #several = new Int32Array(CODES);
  readonly #values = new Int32Array(CODES);
  #total = 0;

  /** Takes in the board whose moves are about to be valued. */
  survey({ planes, counts, width }: Grid, weights: Features<number>): void {
    this.#total = 0;
    for (let code = 1; code < CODES; code++) {
      let some = 0;
      let several = 0;
      for (let x = counts[code] === 0 ? 0 : width; x > 0; x--) {
        const stars = starsOfCode(planes, x, code);
        some = (some << 1) | any(stars);
        several = (several << 1) | any(stars & (stars - 1));
      }
      const value = some === 0 ? 0 : spreadValue(code, some, several, weights);
      this.#some[code] = some;
      this.#several[code] = several;
      this.#values[code] = value;
      this.#total += value;
    }
  }

  /** The value of the surveyed board now that the group is lifted from it. */
  after({ planes }: Grid, { code, first, last }: Group, emptied: boolean, weights: Features<number>): number {
    let some = this.#some[code]!;
    let several = this.#several[code]!;
    for (let x = first; x <= last; x++) {
      const stars = starsOfCode(planes, x, code);
      some &= ~((any(stars) ^ 1) << (x - 1));
      several &= ~((any(stars & (stars - 1)) ^ 1) << (x - 1));
    }
    if (!emptied) return this.#total - this.#values[code]! + spreadValue(code, some, several, weights);

    let total = 0;
    for (let each = 1; each < CODES; each++) {
      let closedSome = each === code ? some : this.#some[each]!;
      let closedSeveral = each === code ? several : this.#several[each]!;
      if (closedSome === 0) continue;
      for (let x = last; x >= first; x--) {
        if (!isEmpty(planes, x * PLANES)) continue;
        closedSome = withoutBit(closedSome, x - 1);
        closedSeveral = withoutBit(closedSeveral, x - 1);
      }
      total += spreadValue(each, closedSome, closedSeveral, weights);
    }
    return total;
  }
}

/** 1 unless the mask is empty, without a branch, which would be mispredicted half the time. */
const any = (mask: number): number => (Math.clz32(mask) >> 5) ^ 1;

const withoutBit = (mask: number, bit: number): number =>
  (mask & bitsBelow(bit)) | ((mask >>> 1) & (-1 << bit));

function spreadValue(code: number, some: number, several: number, weights: Features<number>): number {
  const starts = some & ~(some << 1);
  const stranded = starts & ~(some >>> 1) & ~several;
  const kept = code === KEPT;
  return (
    Math.imul(kept ? weights.keptIsland : weights.island, bitCount(starts)) +
    Math.imul(kept ? weights.keptStranded : weights.stranded, bitCount(stranded)) +
    Math.imul(kept ? weights.keptColumn : weights.column, bitCount(some))
  );
}
