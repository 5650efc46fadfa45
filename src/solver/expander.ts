import { highestBit } from './bits.js';
import { LOWEST, type Candidates } from './candidates.js';
import { columnHash, Grid, isEmpty } from './grid.js';
import { Group } from './group.js';
import { CODES, KEPT, MOVE_BITS, packMove, PLANES, POINT, SECOND, SLOTS } from './layout.js';
import type { Objective } from './objective.js';
import { Shape } from './shape.js';
import { Spread } from './spread.js';
import type { Features } from './weights.js';

/** Values every move of the board in `grid`, and offers the promising ones as candidates. */
export class Expander {
  readonly grid = new Grid();
  /** The merit to beat, raised by each finished line that does. Boards that cannot beat it are skipped. */
  record = LOWEST;
  /** The last step of the line that set the record. A step is a board's index in its layer, and a move. */
  recordStep = 0;
  readonly #shape = new Shape();
  readonly #spread = new Spread();
  readonly #groups: Group[] = [];
  readonly #original = new Int32Array(SLOTS * PLANES);
  readonly #hashUpTo = new Int32Array(SLOTS);
  readonly #objective: Objective;
  readonly #candidates: Candidates;

  constructor(objective: Objective, candidates: Candidates) {
    this.#objective = objective;
    this.#candidates = candidates;
  }

  /** `merit` is that of the line so far. Returns the number of moves. */
  expand(index: number, merit: number, weights: Features<number>): number {
    const { grid } = this;
    const { planes, counts } = grid;
    const { pop, bestEnd } = this.#objective;
    const candidates = this.#candidates;
    const original = this.#original;
    const shape = this.#shape;
    shape.survey(grid, weights);
    this.#spread.survey(grid, weights);
    const moves = this.#findGroups();
    this.#remember();

    let colors = 0;
    let mostFromPops = 0;
    let lastStars = 0;
    for (let code = 1; code < CODES; code++) {
      const count = counts[code]!;
      colors += colorValue(code, count, weights);
      mostFromPops += pop[count]!;
      if (count === 1) lastStars++;
    }
    let groups = 0;
    for (let each = 0; each < moves; each++) groups += groupValue(this.#groups[each]!, weights);

    for (let each = 0; each < moves; each++) {
      const group = this.#groups[each]!;
      const { code, size, first, last } = group;
      const had = counts[code]!;
      const has = had - size;
      const gained = merit + pop[size]!;
      // No line beats popping each colour all at once.
      const most = mostFromPops - pop[had]! + pop[has]! + bestEnd[has === 1 ? lastStars + 1 : lastStars]!;
      if (gained + most <= this.record) continue;

      const step = (index << MOVE_BITS) | group.move;
      const emptied = group.lift(grid);
      const outlook =
        shape.after(grid, first, last, weights) +
        this.#spread.after(grid, group, emptied, weights) +
        colors -
        colorValue(code, had, weights) +
        colorValue(code, has, weights);
      // The other groups are taken as they were before the move: flooding them again would cost more than all else.
      const value = (gained * POINT + outlook + groups - groupValue(group, weights)) | 0;
      if (!shape.hasMove) this.#finish(group, gained, step);
      else if (value > candidates.bar)
        candidates.offer(this.#hashAfter(group, emptied), outlook, gained, value, step);
      for (let word = first * PLANES; word < (last + 1) * PLANES; word++) planes[word] = original[word]!;
    }
    return moves;
  }

  #findGroups(): number {
    const { grid } = this;
    const { seeds } = this.#shape;
    let found = 0;
    for (let x = 1; x <= grid.width; x++) {
      while (seeds[x] !== 0) {
        if (found === this.#groups.length) this.#groups.push(new Group());
        const group = this.#groups[found++]!;
        group.find(grid, packMove(x - 1, highestBit(seeds[x]!)));
        for (let column = x; column <= group.last; column++) seeds[column]! &= ~group.masks[column]!;
      }
    }
    return found;
  }

  #remember(): void {
    const { planes, width } = this.grid;
    const original = this.#original;
    for (let word = PLANES; word < (width + 1) * PLANES; word++) original[word] = planes[word]!;
    const hashUpTo = this.#hashUpTo;
    for (let x = 1; x <= width; x++) hashUpTo[x] = hashUpTo[x - 1]! + columnHash(planes, x * PLANES, x);
  }

  #hashAfter({ first, last }: Group, emptied: boolean): number {
    const { planes, width } = this.grid;
    const hashUpTo = this.#hashUpTo;
    // An emptied column moves all those to its right.
    const end = emptied ? width : last;
    let hash = (hashUpTo[first - 1]! + hashUpTo[width]! - hashUpTo[end]!) | 0;
    for (let x = first, to = first; x <= end; x++) {
      if (!isEmpty(planes, x * PLANES)) hash = (hash + columnHash(planes, x * PLANES, to++)) | 0;
    }
    return hash;
  }

  #finish({ code, size }: Group, gained: number, step: number): void {
    const { counts } = this.grid;
    counts[code]! -= size;
    counts[0]! -= size;
    const merit = gained + this.#objective.end(counts);
    counts[code]! += size;
    counts[0]! += size;
    if (merit <= this.record) return;
    this.record = merit;
    this.recordStep = step;
  }
}

function colorValue(code: number, count: number, weights: Features<number>): number {
  const { keptSquare, secondSquare, otherSquare, keptStar, star, lastStar } = weights;
  const square = code === KEPT ? keptSquare : code === SECOND ? secondSquare : otherSquare;
  return (
    Math.imul(Math.imul(square, count) + (code === KEPT ? keptStar : star), count) +
    (count === 1 ? lastStar : 0)
  );
}

const groupValue = ({ code, size }: Group, { keptGroupSquare, groupSquare }: Features<number>): number =>
  Math.imul(code === KEPT ? keptGroupSquare : groupSquare, size * size);
