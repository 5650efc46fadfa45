// The bundler inlines numbers only from the top of a module without imports, and the hot loop needs that.

/** A column's stars must fit the bits of a word. */
export const MAX_SIZE = 32;
export const PLANES = 4;
/** Columns count from 1, and empty ones lie on both sides, so that no loop has to test for an edge. */
export const SLOTS = 35;

/**
 * A star's code is 1 to 9, by the part that its colour plays in the search. The colour that is kept for last
 * has the fourth plane to itself, unless there is a ninth colour.
 */
export const CODES = 10;
export const KEPT = 8;
export const SECOND = 1;

/** A move: the column of one of the group's stars, counted from 0, and its height, in five bits each. */
export const MOVE_BITS = 10;
export const MOVE_MASK = 1023;

/** Values are whole numbers of this fraction of a point, which V8 passes around without allocating. */
export const POINT = 64;

export const CODES_BY_RANK = [KEPT, SECOND, 2, 3, 4, 5, 6, 7, 9];

export const packMove = (x: number, y: number): number => (x << 5) | y;
export const moveX = (move: number): number => (move >> 5) & 31;
export const moveY = (move: number): number => move & 31;
