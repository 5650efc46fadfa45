// A group is a record in memory: a few fields, then a mask of its stars for each column that it touches.
import { COORDINATE_BITS, COORDINATE_MASK, MAX_SIZE } from '../layout';
import { changeCount, closeGaps, codeAt, column, drop, SLOTS, width } from './grid';
import { get, highestBit, orOfLanes, set, WORD } from './words';

export enum Field {
  first,
  last,
  size,
  code,
  move,
  masks,
}
const GROUP_BYTES = (Field.masks + SLOTS) * WORD;
const GROUPS = memory.data(((MAX_SIZE * MAX_SIZE) / 2) * GROUP_BYTES, 16);

/** By column: the stars that match the one above, and those that match the one to the right. */
const UP = memory.data(SLOTS * WORD, 16);
const ACROSS = memory.data(SLOTS * WORD, 16);
/** By column: a mask that holds at least one star of every group not yet found, and no lone star. */
export const SEEDS = memory.data(SLOTS * WORD, 16);

export function groupAt(index: i32): usize {
  return GROUPS + index * GROUP_BYTES;
}

/** Notes which stars touch their like. Groups are flooded along these links. */
export function link(): void {
  for (let x = 1; x <= width; x++) {
    const planes = column(x);
    const stars = orOfLanes(planes);
    const up = stars & ~orOfLanes(v128.xor(planes, i32x4.shr_u(planes, 1)));
    const across = stars & ~orOfLanes(v128.xor(planes, column(x + 1)));
    set(UP, x, up);
    set(ACROSS, x, across);
    set(SEEDS, x, up | across);
  }
}

/** The whole runs that these stars are in. */
function runsOf(stars: i32, up: i32): i32 {
  // Adding carries a bit to the top of its run. Downwards there is no such shortcut.
  stars |= (up + (stars & up)) ^ up;
  stars |= (stars >>> 1) & up;
  stars |= (stars >>> 1) & up;
  while (((stars >>> 1) & up & ~stars) !== 0) stars |= (stars >>> 1) & up;
  return stars;
}

/** Floods a column at a time, stepping back whenever it finds a way into the column on the left. */
function flood(group: usize, x: i32, y: i32): void {
  const masks = group + Field.masks * WORD;
  set(group, Field.code, codeAt(x, y));
  set(group, Field.move, ((x - 1) << COORDINATE_BITS) | y);
  let first = x;
  let last = x;
  let size = 0;
  let reached = 1 << y;
  let known = 0;
  while (true) {
    const stars = runsOf(reached | known, get(UP, x));
    size += popcnt(stars ^ known);
    set(masks, x, stars);
    set(SEEDS, x, get(SEEDS, x) & ~stars);
    known = select(get(masks, x - 1), 0, x > first);
    reached = stars & get(ACROSS, x - 1) & ~known;
    if (reached !== 0) {
      first = min(first, --x);
      continue;
    }
    reached = stars & get(ACROSS, x);
    if (reached === 0 && x === last) break;
    known = select(get(masks, x + 1), 0, x < last);
    last = max(last, ++x);
  }
  set(group, Field.first, first);
  set(group, Field.last, last);
  set(group, Field.size, size);
}

/** Finds every group of the linked grid, and returns their number. */
export function findGroups(): i32 {
  let found = 0;
  for (let x = 1; x <= width; x++) {
    while (get(SEEDS, x) !== 0) flood(groupAt(found++), x, highestBit(get(SEEDS, x)));
  }
  return found;
}

/** Takes the group out, but leaves the counts alone. Returns the columns that closed, as bit `x - 1`. */
export function lift(group: usize): i32 {
  const first = get(group, Field.first);
  const last = get(group, Field.last);
  let emptied = 0;
  for (let x = first; x <= last; x++) emptied |= i32(drop(x, get(group, Field.masks + x))) << (x - 1);
  if (emptied !== 0) closeGaps(first);
  return emptied;
}

/** Returns how many stars the move pops. */
export function play(move: i32): i32 {
  const group = groupAt(0);
  link();
  flood(group, (move >> COORDINATE_BITS) + 1, move & COORDINATE_MASK);
  lift(group);
  changeCount(get(group, Field.code), -get(group, Field.size));
  return get(group, Field.size);
}

/** -1 if there is none. */
export function anyMove(): i32 {
  link();
  for (let x = width; x > 0; x--) {
    if (get(SEEDS, x) !== 0) return ((x - 1) << COORDINATE_BITS) | highestBit(get(SEEDS, x));
  }
  return -1;
}
