// Values how the stars lie: the part of the evaluation that is a sum over columns. A column's term depends on
// its two neighbours only, so after a move just the columns around the group are valued again, four at once.
import { Feature } from '../layout';
import { planeAcross, SLOTS, width } from './grid';
import { SEEDS } from './group';
import { weightInLanes } from './tables';
import { get, LANES, set, sumOfLanes, WORD } from './words';

/** Running totals over the columns up to each: of value, and of columns with seeds. */
const VALUE_UP_TO = memory.data(SLOTS * WORD, 16);
const SEEDED_UP_TO = memory.data(SLOTS * WORD, 16);
let surveyedWidth = 0;

/** Whether the board last valued by `shapeAfter` has a move. */
export let hasMove = false;
/** The rows in which a lone star is `lowLone`, as a mask. */
const LOW_ROWS = 0b111;

/** Takes in the linked board whose moves are about to be valued. */
export function surveyShape(): void {
  for (let x = 1; x <= width; x += LANES) v128.store(x * WORD, valueColumns(x), VALUE_UP_TO);
  for (let x = 1; x <= width; x++) {
    set(VALUE_UP_TO, x, get(VALUE_UP_TO, x - 1) + get(VALUE_UP_TO, x));
    set(SEEDED_UP_TO, x, get(SEEDED_UP_TO, x - 1) + i32(get(SEEDS, x) !== 0));
  }
  surveyedWidth = width;
}

/** The value of the surveyed board now that columns `first` to `last` have changed. */
export function shapeAfter(first: i32, last: i32): i32 {
  const before = max(first - 2, 0);
  let values = i32x4.splat(0);
  let end = before;
  hasMove = false;
  do {
    values = i32x4.add(values, valueColumns(end + 1));
    end += LANES;
  } while (end <= last && end < surveyedWidth);
  end = min(end, surveyedWidth);
  if (totalOutside(SEEDED_UP_TO, before, end) > 0) hasMove = true;
  return totalOutside(VALUE_UP_TO, before, end) + sumOfLanes(values);
}

function totalOutside(upTo: usize, before: i32, end: i32): i32 {
  return get(upTo, before) + get(upTo, surveyedWidth) - get(upTo, end);
}

/** The cells where three planes differ from three others. */
function unlike(a: v128, b: v128, c: v128, otherA: v128, otherB: v128, otherC: v128): v128 {
  return v128.or(v128.or(v128.xor(a, otherA), v128.xor(b, otherB)), v128.xor(c, otherC));
}

/** Puts each cell's upper neighbour in its place. */
function above(cells: v128): v128 {
  return i32x4.shr_u(cells, 1);
}

function below(cells: v128): v128 {
  return i32x4.shl(cells, 1);
}

function weighed(cells: v128, feature: Feature): v128 {
  return i32x4.dot_i16x8_s(i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(cells)), weightInLanes(feature));
}

function weighedByColor(cells: v128, other: v128, kept: v128, feature: Feature, keptFeature: Feature): v128 {
  return i32x4.add(weighed(v128.and(cells, other), feature), weighed(v128.and(cells, kept), keptFeature));
}

/** The values of the four columns from `x`. */
function valueColumns(x: i32): v128 {
  const a = planeAcross(x, 0);
  const b = planeAcross(x, 1);
  const c = planeAcross(x, 2);
  const kept = planeAcross(x, 3);
  const rightA = planeAcross(x + 1, 0);
  const rightB = planeAcross(x + 1, 1);
  const rightC = planeAcross(x + 1, 2);
  const rightKept = planeAcross(x + 1, 3);
  const leftA = planeAcross(x - 1, 0);
  const leftB = planeAcross(x - 1, 1);
  const leftC = planeAcross(x - 1, 2);
  const leftKept = planeAcross(x - 1, 3);
  const rightStars = v128.or(v128.or(rightA, rightB), v128.or(rightC, rightKept));
  const leftStars = v128.or(v128.or(leftA, leftB), v128.or(leftC, leftKept));
  const other = v128.or(v128.or(a, b), c);
  const stars = v128.or(other, kept);

  // Each is a mask of the stars that match the cell in one direction.
  const up = v128.andnot(
    stars,
    v128.or(unlike(a, b, c, above(a), above(b), above(c)), v128.xor(kept, above(kept))),
  );
  const across = v128.andnot(
    stars,
    v128.or(unlike(a, b, c, rightA, rightB, rightC), v128.xor(kept, rightKept)),
  );
  const down = below(up);
  const back = v128.andnot(stars, v128.or(unlike(a, b, c, leftA, leftB, leftC), v128.xor(kept, leftKept)));
  const seeds = v128.or(up, across);

  // Each is a mask of the cells that a fall of one would bring no new match from one direction.
  const twoUp = v128.or(up, unlike(a, b, c, above(above(a)), above(above(b)), above(above(c))));
  const acrossUp = v128.or(up, unlike(a, b, c, above(rightA), above(rightB), above(rightC)));
  const acrossDown = v128.or(down, unlike(a, b, c, below(rightA), below(rightB), below(rightC)));
  const backUp = unlike(a, b, c, above(leftA), above(leftB), above(leftC));
  const backDown = unlike(a, b, c, below(leftA), below(leftB), below(leftC));
  const twoDown = v128.not(below(below(v128.not(twoUp))));
  const diagonals = v128.and(v128.and(acrossUp, acrossDown), v128.and(backUp, backDown));

  const near = v128.andnot(other, v128.and(twoUp, v128.or(v128.and(acrossUp, acrossDown), across)));
  const lone = v128.andnot(stars, v128.or(seeds, v128.or(down, back)));
  const bridges = v128.andnot(across, v128.and(up, above(across)));
  const otherLone = v128.and(lone, other);
  const remote = v128.and(v128.and(otherLone, diagonals), v128.and(twoUp, twoDown));
  const exposed = v128.andnot(other, v128.and(leftStars, rightStars));
  hasMove = bool(i32(hasMove) | i32(v128.any_true(seeds)));

  let values = weighed(near, Feature.near);
  values = i32x4.add(values, weighed(remote, Feature.remote));
  values = i32x4.add(values, weighed(v128.and(otherLone, i32x4.splat(LOW_ROWS)), Feature.lowLone));
  values = i32x4.add(values, weighed(exposed, Feature.exposed));
  values = i32x4.add(values, weighed(v128.andnot(stars, rightStars), Feature.cliff));
  values = i32x4.add(values, weighedByColor(lone, other, kept, Feature.lone, Feature.keptLone));
  values = i32x4.add(values, weighedByColor(up, other, kept, Feature.stacked, Feature.keptStacked));
  return i32x4.add(values, weighedByColor(bridges, other, kept, Feature.bridge, Feature.keptBridge));
}
