// The memory above the static tables, which is shared out anew for each search.

const PAGE_BITS = 16;
const ALIGNMENT: usize = 64;
let top: usize = 0;

export function releaseAll(): void {
  top = __heap_base;
}

/** The bytes hold whatever an earlier search left there. Pages cost nothing until they are touched. */
export function claim(bytes: usize): usize {
  const start = (top + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
  top = start + bytes;
  const missing = i32(top >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return start;
}
