// Tables of 32-bit words at fixed addresses, which compile to a single load or store.

export const WORD: usize = 4;
export const VECTOR: usize = 16;
/** Words in a vector. */
export const LANES = 4;

export function get(table: usize, index: i32): i32 {
  return load<i32>(table + index * WORD);
}

export function set(table: usize, index: i32, value: i32): void {
  store<i32>(table + index * WORD, value);
}

export function bitsBelow(bit: i32): i32 {
  return ~(-1 << bit);
}

/** -1 for an empty mask. */
export function highestBit(mask: i32): i32 {
  return 31 - clz(mask);
}

export function orOfLanes(lanes: v128): i32 {
  const halves = i64x2.extract_lane(lanes, 0) | i64x2.extract_lane(lanes, 1);
  return i32(halves | (halves >>> 32));
}

export function sumOfLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}
