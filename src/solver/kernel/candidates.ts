// The best boards offered for the next layer, each once. It fills to twice the width and then drops the worse
// half, which takes constant time an offer and raises the bar that turns most boards away unhashed.
import { LOWEST, MAX_SIZE } from '../layout';
import { claim } from './arena';
import { nthLargest, ties } from './select';
import { get, highestBit, set, VECTOR, WORD } from './words';

enum Entry {
  hash,
  /** The part of the value that is the same by whichever line a board is reached. */
  check,
  merit,
  step,
  value,
}
const ENTRY_BYTES = VECTOR + WORD;
/** The table has at least this many slots for each unit of width, and fewer than twice as many. */
const TABLE_SLOTS = 4;
/** With the hash table and scratch space, for each unit of width. */
export const CANDIDATE_BYTES = 2 * (ENTRY_BYTES + WORD) + 2 * TABLE_SLOTS * WORD;

const ALL_ROWS = -1;

/** A board must be valued above this to be offered. It is `LOWEST` until one has been dropped. */
export let bar = LOWEST;
/** The rows that tell boards apart, as a mask. */
export let rows = ALL_ROWS;
let count = 0;
let width = 0;
let mask = 0;
let entries: usize = 0;
/** Open addressing: an entry's address, or 0. */
let table: usize = 0;
let values: usize = 0;

function tableSize(forWidth: i32): i32 {
  return 2 << highestBit(TABLE_SLOTS * forWidth - 1);
}

export function claimCandidates(maxWidth: i32): void {
  entries = claim(2 * maxWidth * ENTRY_BYTES);
  table = claim(tableSize(maxWidth) * WORD);
  values = claim(2 * maxWidth * WORD);
}

/** Boards that agree in their lowest `nicheRows` rows compete for one place. */
export function resetCandidates(toWidth: i32, nicheRows: i32): void {
  rows = ALL_ROWS >>> (MAX_SIZE - nicheRows);
  count = 0;
  bar = LOWEST;
  width = toWidth;
  mask = tableSize(width) - 1;
  rehash();
}

/**
 * Of two lines to the same board, the one with more merit stays; a proof rests on that, so `outlook` must agree
 * as well as `hash`. Of two boards in the same niche, the one of more value stays.
 */
export function offer(hash: i32, outlook: i32, merit: i32, value: i32, step: i32): void {
  const isExact = rows === ALL_ROWS;
  const check = isExact ? outlook : 0;
  let slot = hash & mask;
  let entry: usize = get(table, slot);
  while (entry !== 0 && (get(entry, Entry.hash) !== hash || get(entry, Entry.check) !== check)) {
    slot = (slot + 1) & mask;
    entry = get(table, slot);
  }
  if (entry === 0) {
    entry = entries + count++ * ENTRY_BYTES;
    set(table, slot, i32(entry));
  } else if (isExact ? get(entry, Entry.merit) >= merit : get(entry, Entry.value) >= value) return;
  set(entry, Entry.hash, hash);
  set(entry, Entry.check, check);
  set(entry, Entry.merit, merit);
  set(entry, Entry.step, step);
  set(entry, Entry.value, value);
  if (count === 2 * width) {
    keepBest(width);
    rehash();
  }
}

/** Writes out the best, at most `most`, and returns their number. Nothing more may be offered until a reset. */
export function takeBest(most: i32, merits: usize, steps: usize): i32 {
  keepBest(most);
  for (let index = 0; index < count; index++) {
    const entry = entries + index * ENTRY_BYTES;
    set(merits, index, get(entry, Entry.merit));
    set(steps, index, get(entry, Entry.step));
  }
  return count;
}

/** Keeps their order. */
function keepBest(most: i32): void {
  if (count <= most) return;
  const end = entries + count * ENTRY_BYTES;
  for (let index = 0; index < count; index++)
    set(values, index, get(entries + index * ENTRY_BYTES, Entry.value));
  bar = nthLargest(values, count, most);
  let tiesLeft = ties;
  for (let entry = entries, to = entries; entry < end; entry += ENTRY_BYTES) {
    const value = get(entry, Entry.value);
    v128.store(to, v128.load(entry));
    set(to, Entry.value, value);
    const isTie = i32(value === bar);
    to += (i32(value > bar) | (isTie & i32(tiesLeft > 0))) * ENTRY_BYTES;
    tiesLeft -= isTie;
  }
  count = most;
}

function rehash(): void {
  memory.fill(table, 0, (mask + 1) * WORD);
  for (let entry = entries, end = entries + count * ENTRY_BYTES; entry < end; entry += ENTRY_BYTES) {
    let slot = get(entry, Entry.hash) & mask;
    while (get(table, slot) !== 0) slot = (slot + 1) & mask;
    set(table, slot, i32(entry));
  }
}
