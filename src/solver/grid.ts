import type { Board } from '../core/popstar/board.js';
import { bitsBelow, highestBit } from './bits.js';
import { CODES, CODES_BY_RANK, PLANES, SLOTS } from './layout.js';

/** Many boards, one after another. */
export type Shelf = Uint16Array | Int32Array;

/**
 * A board that is changed in place. A column is four words, its planes: bit `y` of plane `p` is bit `p` of the
 * code of the star at height `y`. A few XORs thus compare two whole columns.
 */
export class Grid {
  readonly planes = new Int32Array(SLOTS * PLANES);
  /** Stars by code; at 0, all of them. */
  readonly counts = new Int32Array(CODES);
  /** Columns that hold stars. */
  width = 0;

  /** `ranking` lists the board's colours, the one to keep first. */
  set(board: Board, ranking: readonly number[]): void {
    const { planes, counts } = this;
    planes.fill(0);
    counts.fill(0);
    this.width = 0;
    for (const column of board.columns) {
      if (column.length === 0) break;
      const at = ++this.width * PLANES;
      for (let y = 0; y < column.length; y++) {
        const code = CODES_BY_RANK[ranking.indexOf(column[y]!)]!;
        for (let plane = 0; plane < PLANES; plane++) planes[at + plane]! |= ((code >> plane) & 1) << y;
        counts[code]!++;
      }
      counts[0]! += column.length;
    }
  }

  /** Writes the width, the counts and the planes: at most `shelfWords(width)` words. */
  store(shelf: Shelf, at: number): void {
    const { planes, counts, width } = this;
    shelf[at++] = width;
    for (let code = 0; code < CODES; code++) shelf[at++] = counts[code]!;
    for (let word = PLANES; word < (width + 1) * PLANES; word++) shelf[at++] = planes[word]!;
  }

  load(shelf: Shelf, at: number): void {
    const { planes, counts } = this;
    const width = shelf[at++]!;
    for (let code = 0; code < CODES; code++) counts[code] = shelf[at++]!;
    let word = PLANES;
    for (; word < (width + 1) * PLANES; word++) planes[word] = shelf[at++]!;
    for (; word < (this.width + 1) * PLANES; word++) planes[word] = 0;
    this.width = width;
  }

  codeAt(x: number, y: number): number {
    let code = 0;
    for (let plane = 0; plane < PLANES; plane++)
      code |= ((this.planes[x * PLANES + plane]! >> y) & 1) << plane;
    return code;
  }

  /** Takes stars out of a column, a run at a time from the top. Returns whether that emptied it. */
  drop(x: number, stars: number): boolean {
    const { planes } = this;
    const at = x * PLANES;
    let a = planes[at]!;
    let b = planes[at + 1]!;
    let c = planes[at + 2]!;
    let d = planes[at + 3]!;
    while (stars !== 0) {
      const top = highestBit(stars);
      const bottom = highestBit(~stars & bitsBelow(top)) + 1;
      const below = bitsBelow(bottom);
      // Two shifts, because one of 32 would be one of 0.
      a = (a & below) | (((a >>> 1) >>> top) << bottom);
      b = (b & below) | (((b >>> 1) >>> top) << bottom);
      c = (c & below) | (((c >>> 1) >>> top) << bottom);
      d = (d & below) | (((d >>> 1) >>> top) << bottom);
      stars &= below;
    }
    planes[at] = a;
    planes[at + 1] = b;
    planes[at + 2] = c;
    planes[at + 3] = d;
    return (a | b | c | d) === 0;
  }

  /** Closes the empty columns at `from` and to its right. */
  closeGaps(from: number): void {
    const { planes } = this;
    const end = (this.width + 1) * PLANES;
    let to = from * PLANES;
    for (let at = to; at < end; at += PLANES) {
      if (isEmpty(planes, at)) continue;
      for (let plane = 0; plane < PLANES; plane++) planes[to++] = planes[at + plane]!;
    }
    this.width = to / PLANES - 1;
    while (to < end) planes[to++] = 0;
  }
}

export const shelfWords = (width: number): number => 1 + CODES + width * PLANES;

export const isEmpty = (planes: Int32Array, at: number): boolean =>
  (planes[at]! | planes[at + 1]! | planes[at + 2]! | planes[at + 3]!) === 0;

/** A board's hash is the sum of its columns', so a move changes only a few terms. */
export function columnHash(planes: Int32Array, at: number, x: number): number {
  let hash = Math.imul(planes[at]! ^ Math.imul(x, 0x9e3779b1), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ planes[at + 1]!, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15) ^ planes[at + 2]!, 0x21f0aaad);
  hash = Math.imul(hash ^ (hash >>> 15) ^ planes[at + 3]!, 0x735a2d97);
  return hash ^ (hash >>> 15);
}

/** Each bit of the code is spread over a word, to be compared with a whole plane. */
export function starsOfCode(planes: Int32Array, x: number, code: number): number {
  const at = x * PLANES;
  return ~(
    (planes[at]! ^ ((code << 31) >> 31)) |
    (planes[at + 1]! ^ ((code << 30) >> 31)) |
    (planes[at + 2]! ^ ((code << 29) >> 31)) |
    (planes[at + 3]! ^ ((code << 28) >> 31))
  );
}
