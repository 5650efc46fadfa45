const FIELDS = 5;
const HASH = 0;
const CHECK = 1;
const MERIT = 2;
const VALUE = 3;
const STEP = 4;
export const LOWEST = -(2 ** 31);
/** With its hash table and scratch space, for each unit of width. */
export const CANDIDATE_BYTES = 2 * (FIELDS + 1) * 4 + 8 * 4;

const tableSize = (width: number) => 2 ** (32 - Math.clz32(4 * width - 1));

/**
 * The best boards offered for the next layer, each once. It fills to twice the width and then drops the worse
 * half, which takes constant time an offer and raises the bar that turns most boards away unhashed.
 */
export class Candidates {
  count = 0;
  /** A board must be valued above this to be offered. It is `LOWEST` until one has been dropped. */
  bar = LOWEST;
  #width = 0;
  #mask = 0;
  readonly #entries: Int32Array;
  /** Open addressing: an entry's offset plus one, or 0. */
  readonly #table: Int32Array;
  readonly #values: Int32Array;

  constructor(maxWidth: number) {
    this.#entries = new Int32Array(2 * maxWidth * FIELDS);
    this.#table = new Int32Array(tableSize(maxWidth));
    this.#values = new Int32Array(2 * maxWidth);
  }

  reset(width: number): void {
    this.count = 0;
    this.bar = LOWEST;
    this.#width = width;
    this.#mask = tableSize(width) - 1;
    this.#table.fill(0, 0, this.#mask + 1);
  }

  /** Boards are the same if `hash` and `check` both agree; then the line with more merit stays. */
  offer(hash: number, check: number, merit: number, value: number, step: number): void {
    const entries = this.#entries;
    const table = this.#table;
    let slot = hash & this.#mask;
    let at = table[slot]! - 1;
    while (at >= 0 && (entries[at + HASH] !== hash || entries[at + CHECK] !== check)) {
      slot = (slot + 1) & this.#mask;
      at = table[slot]! - 1;
    }
    if (at < 0) {
      at = this.count++ * FIELDS;
      table[slot] = at + 1;
    } else if (entries[at + MERIT]! >= merit) return;
    entries[at + HASH] = hash;
    entries[at + CHECK] = check;
    entries[at + MERIT] = merit;
    entries[at + VALUE] = value;
    entries[at + STEP] = step;
    if (this.count === 2 * this.#width) {
      this.keepBest(this.#width);
      this.#rehash();
    }
  }

  /** Keeps their order. Nothing more may be offered until `reset`. */
  keepBest(width: number): void {
    const { count } = this;
    if (count <= width) return;
    const entries = this.#entries;
    const values = this.#values;
    for (let index = 0; index < count; index++) values[index] = entries[index * FIELDS + VALUE]!;
    const bar = nthLargest(values, count, width - 1);
    let ties = 0;
    for (let index = 0; index < width; index++) if (values[index] === bar) ties++;
    let to = 0;
    for (let at = 0; at < count * FIELDS; at += FIELDS) {
      const value = entries[at + VALUE]!;
      if (value < bar || (value === bar && ties-- <= 0)) continue;
      for (let field = 0; field < FIELDS; field++) entries[to++] = entries[at + field]!;
    }
    this.count = width;
    this.bar = bar;
  }

  copyTo(merits: Int32Array, steps: Int32Array, stepsAt: number): void {
    for (let index = 0; index < this.count; index++) {
      merits[index] = this.#entries[index * FIELDS + MERIT]!;
      steps[stepsAt + index] = this.#entries[index * FIELDS + STEP]!;
    }
  }

  #rehash(): void {
    const table = this.#table;
    const mask = this.#mask;
    table.fill(0, 0, mask + 1);
    for (let at = 0; at < this.count * FIELDS; at += FIELDS) {
      let slot = this.#entries[at + HASH]! & mask;
      while (table[slot] !== 0) slot = (slot + 1) & mask;
      table[slot] = at + 1;
    }
  }
}

/** Quickselect: leaves the `n + 1` largest of the first `count` values at the front. */
function nthLargest(values: Int32Array, count: number, n: number): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[n]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left]! > pivot) left++;
      while (values[right]! < pivot) right--;
      if (left > right) break;
      const value = values[left]!;
      values[left++] = values[right]!;
      values[right--] = value;
    }
    if (right < n) low = left;
    if (n < left) high = right;
  }
  return values[n]!;
}
