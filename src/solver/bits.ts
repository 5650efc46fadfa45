const COUNTS = new Uint8Array(1 << 16);
for (let mask = 1; mask < 256; mask++) COUNTS[mask] = COUNTS[mask >> 1]! + (mask & 1);
// Block by block, because 65,536 steps of the interpreter would be felt at start-up.
for (let high = 1; high < 256; high++) {
  const like = (1 << COUNTS[high]!) - 1;
  if (like < high) COUNTS.copyWithin(high << 8, like << 8, (like + 1) << 8);
  else for (let low = 0; low < 256; low++) COUNTS[(high << 8) | low] = COUNTS[high]! + COUNTS[low]!;
}

export const bitCount = (mask: number): number => COUNTS[mask & 0xffff]! + COUNTS[mask >>> 16]!;

export const highestBit = (mask: number): number => 31 - Math.clz32(mask);

export const bitsBelow = (bit: number): number => ~(-1 << bit);
