import { get, highestBit, set, WORD } from './words';

const BUCKET_BITS = 8;
const BUCKETS = 1 << BUCKET_BITS;
const TALLY = memory.data(BUCKETS * WORD, 16);

/** How many of the `n` largest values equal the one that `nthLargest` last returned. */
export let ties = 0;

/**
 * Counting from 1. It narrows the values down to one bucket of a histogram after another, which overwrites them
 * but, unlike quickselect, has no branches to mispredict.
 */
export function nthLargest(values: usize, count: i32, n: i32): i32 {
  while (true) {
    let low = i32.MAX_VALUE;
    let high = i32.MIN_VALUE;
    for (let index = 0; index < count; index++) {
      low = min(low, get(values, index));
      high = max(high, get(values, index));
    }
    ties = n;
    if (low === high) return low;

    const shift = max(0, highestBit(high - low) + 1 - BUCKET_BITS);
    memory.fill(TALLY, 0, BUCKETS * WORD);
    for (let index = 0; index < count; index++) {
      const bucket = (high - get(values, index)) >>> shift;
      set(TALLY, bucket, get(TALLY, bucket) + 1);
    }
    let wanted = 0;
    while (get(TALLY, wanted) < n) n -= get(TALLY, wanted++);
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const value = get(values, index);
      set(values, kept, value);
      kept += i32((high - value) >>> shift === wanted);
    }
    count = kept;
  }
}
