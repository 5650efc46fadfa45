// Values how each colour is spread over the columns. Stars never change column, so those on either side of a
// column without their colour can meet only once that column is gone.
import { CODES, Feature } from '../layout';
import { count, planeAcross, SLOTS, width } from './grid';
import { Field } from './group';
import { weightFor } from './tables';
import { bitsBelow, get, highestBit, LANES, set, WORD } from './words';

/** By code, with bit `x - 1` for column `x`: the columns with a star of it, and those with several. */
const SOME = memory.data(CODES * WORD, 16);
const SEVERAL = memory.data(CODES * WORD, 16);
const VALUES = memory.data(CODES * WORD, 16);
/** By code, then by column: its stars. */
const STARS = memory.data(CODES * SLOTS * WORD, 16);
let total = 0;

function starsOf(code: i32): usize {
  return STARS + code * SLOTS * WORD;
}

/** The cells at which a plane differs from the code's bit for that plane. */
function differing(x: i32, plane: i32, code: i32): v128 {
  return v128.xor(planeAcross(x, plane), i32x4.splat(-((code >> plane) & 1)));
}

function lanesInUse(lanes: v128): i32 {
  return i32x4.bitmask(i32x4.eq(lanes, i32x4.splat(0))) ^ bitsBelow(LANES);
}

/** Takes in the board whose moves are about to be valued. */
export function surveySpread(): void {
  total = 0;
  for (let code = 1; code < CODES; code++) {
    let some = 0;
    let several = 0;
    for (let x = 1, last = count(code) === 0 ? 0 : width; x <= last; x += LANES) {
      const low = v128.or(differing(x, 0, code), differing(x, 1, code));
      const stars = v128.not(v128.or(low, v128.or(differing(x, 2, code), differing(x, 3, code))));
      v128.store(starsOf(code) + x * WORD, stars);
      some |= lanesInUse(stars) << (x - 1);
      several |= lanesInUse(v128.and(stars, i32x4.add(stars, i32x4.splat(-1)))) << (x - 1);
    }
    const value = some === 0 ? 0 : spreadValue(code, some, several);
    set(SOME, code, some);
    set(SEVERAL, code, several);
    set(VALUES, code, value);
    total += value;
  }
}

/** The value of the surveyed board without the group, and without the columns that it `emptied`. */
export function spreadAfter(group: usize, emptied: i32): i32 {
  const code = get(group, Field.code);
  let some = get(SOME, code);
  let several = get(SEVERAL, code);
  for (let x = get(group, Field.first), last = get(group, Field.last); x <= last; x++) {
    const stars = get(starsOf(code), x) ^ get(group, Field.masks + x);
    some &= ~(i32(stars === 0) << (x - 1));
    several &= ~(i32((stars & (stars - 1)) === 0) << (x - 1));
  }
  if (emptied === 0) return total - get(VALUES, code) + spreadValue(code, some, several);

  let value = 0;
  for (let each = 1; each < CODES; each++) {
    const eachSome = select(some, get(SOME, each), each === code);
    const eachSeveral = select(several, get(SEVERAL, each), each === code);
    if (eachSome !== 0) value += spreadValue(each, without(eachSome, emptied), without(eachSeveral, emptied));
  }
  return value;
}

/** Cuts bits out of a mask, and closes the gaps. */
function without(mask: i32, bits: i32): i32 {
  do {
    const lower = bitsBelow(highestBit(bits));
    mask = (mask & lower) | ((mask >>> 1) & ~lower);
    bits &= lower;
  } while (bits !== 0);
  return mask;
}

function spreadValue(code: i32, some: i32, several: i32): i32 {
  const starts = some & ~(some << 1);
  const stranded = starts & ~(some >>> 1) & ~several;
  return (
    weightFor(code, Feature.island) * popcnt(starts) +
    weightFor(code, Feature.stranded) * popcnt(stranded) +
    weightFor(code, Feature.column) * popcnt(some)
  );
}
