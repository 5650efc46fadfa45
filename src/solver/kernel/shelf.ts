// Keeps boards, one after another: the counts and the width in 16 bits each, then the columns.
import { CODES } from '../layout';
import { column, count, setColumn, setCount, setWidth, width } from './grid';
import { VECTOR } from './words';

const HALF_WORD: usize = 2;
const WIDTH_AT = CODES * HALF_WORD;
const HEADER_BYTES = WIDTH_AT + 2 * HALF_WORD;
/** Columns no higher than this are kept in half a vector. */
const LOW = 16;
let isLow = false;

/** Sets the size of the boards to be kept, and returns the bytes that each takes. */
export function fitShelf(columns: i32, height: i32): usize {
  isLow = height <= LOW;
  return HEADER_BYTES + columns * (isLow ? VECTOR / 2 : VECTOR);
}

export function storeGrid(at: usize): void {
  for (let code = 0; code < CODES; code++) store<u16>(at + code * HALF_WORD, count(code));
  store<u16>(at, width, WIDTH_AT);
  for (let x = 0; x < width; x++) {
    const planes = column(x + 1);
    if (isLow)
      v128.store64_lane(at + x * (VECTOR / 2), i16x8.narrow_i32x4_u(planes, planes), 0, HEADER_BYTES);
    else v128.store(at + x * VECTOR, planes, HEADER_BYTES);
  }
}

export function loadGrid(at: usize): void {
  for (let code = 0; code < CODES; code++) setCount(code, load<u16>(at + code * HALF_WORD));
  setWidth(load<u16>(at, WIDTH_AT));
  for (let x = 0; x < width; x++) {
    if (isLow) setColumn(x + 1, v128.load16x4_u(at + x * (VECTOR / 2), HEADER_BYTES));
    else setColumn(x + 1, v128.load(at + x * VECTOR, HEADER_BYTES));
  }
}
