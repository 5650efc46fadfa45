import { starCount, type Board } from '../core/popstar/board.js';
import type { Budget } from './budget.js';
import { CANDIDATE_BYTES, Candidates, LOWEST } from './candidates.js';
import { Expander } from './expander.js';
import { shelfWords, type Shelf } from './grid.js';
import { Group } from './group.js';
import { MOVE_BITS, MOVE_MASK } from './layout.js';
import type { Objective } from './objective.js';
import { rush } from './rush.js';
import { weightsAt } from './weigh.js';
import type { Features, Weights } from './weights.js';

export interface Pass {
  /** The board's colours, the one to keep for last first. */
  readonly ranking: readonly number[];
  readonly weights: Weights;
  /** Packed moves that are played before the search begins. */
  readonly opening: readonly number[];
  /** Only a line of more merit than this is wanted. */
  readonly floor: number;
  /** How many boards the next layer may hold, given the present layer's means. */
  width(stars: number, moves: number): number;
}

export interface Outcome {
  /** The floor, if there are no `moves`. */
  readonly merit: number;
  readonly moves: readonly number[] | undefined;
  /** No board was dropped for lack of room, so nothing better follows the opening. */
  readonly exhaustive: boolean;
}

/** Boards evaluated between looks at the budget: a fraction of a millisecond. */
const POLL_WORK = 500;
/** With more stars left when the budget ends, even a beam of one board would overrun it noticeably. */
const RUSH_STARS = 150;

/** Beam search. Layer `n` holds the best boards `n` moves deep. Memory is claimed once, and touched as needed. */
export class Beam {
  readonly #maxWidth: number;
  readonly #candidates: Candidates;
  readonly #expander: Expander;
  readonly #group = new Group();
  readonly #words: number;
  /** The boards of even and of odd layers. */
  readonly #shelves: readonly [Shelf, Shelf];
  readonly #merits: Int32Array;
  /** For every board of every layer, the step that led to it. */
  readonly #trail: Int32Array;
  /** Totals over the boards of the layer expanded last. */
  #stars = 0;
  #moves = 0;

  constructor(
    private readonly board: Board,
    private readonly objective: Objective,
    private readonly budget: Budget,
    limits: { readonly width: number; readonly bytes: number },
  ) {
    const Words = board.columns.every(({ length }) => length <= 16) ? Uint16Array : Int32Array;
    const layers = (starCount(board) >> 1) + 1;
    this.#words = shelfWords(board.columns.filter(({ length }) => length > 0).length);
    const bytesEach = 2 * this.#words * Words.BYTES_PER_ELEMENT + 4 * (layers + 1) + CANDIDATE_BYTES;
    const width = (this.#maxWidth = Math.max(
      1,
      Math.floor(Math.min(limits.width, limits.bytes / bytesEach)),
    ));
    this.#shelves = [new Words(width * this.#words), new Words(width * this.#words)];
    this.#merits = new Int32Array(width);
    this.#trail = new Int32Array(width * layers);
    this.#candidates = new Candidates(width);
    this.#expander = new Expander(objective, this.#candidates);
  }

  /** The board must have a move after the opening. Once the budget is spent, the best board is played out. */
  search(pass: Pass): Outcome {
    const candidates = this.#candidates;
    const expander = this.#expander;
    const area = this.board.width * this.board.height;
    let stars = this.#open(pass);
    let moves = stars / 5;
    const mostMoves = stars >> 1;
    let exhaustive = true;
    let line: number[] | undefined;
    /** Where each layer begins in the trail. */
    const starts = [0];
    expander.record = pass.floor;

    for (let depth = 0, count = 1; count > 0; depth++) {
      const { record } = expander;
      // No wider than the layer can be, since the hash table is cleared for the whole width.
      const room = Math.min(this.#maxWidth, count * mostMoves);
      const width = Math.max(1, Math.min(room, Math.floor(pass.width(stars, moves)))) | 0;
      candidates.reset(width);
      const expanded = this.#expandLayer(depth, starts[depth]!, count, weightsAt(pass.weights, stars / area));
      if (expander.record > record)
        line = [...pass.opening, ...this.#lineTo(expander.recordStep, depth, starts)];
      const late = this.budget.spent() >= 1;
      candidates.keepBest(late ? 1 : width);
      if (expanded < count || candidates.bar > LOWEST) exhaustive = false;
      stars = this.#stars / expanded;
      moves = this.#moves / expanded;
      starts.push(starts[depth]! + count);
      candidates.copyTo(this.#merits, this.#trail, starts[depth + 1]!);
      count = candidates.count;
      if (late && count > 0 && stars > RUSH_STARS) {
        const opening = [...pass.opening, ...this.#lineTo(this.#trail[starts[depth + 1]!]!, depth, starts)];
        this.#open({ ...pass, opening });
        const rushed = rush(expander.grid, this.objective, { merit: this.#merits[0]!, moves: opening });
        if (rushed.merit > expander.record) return { ...rushed, exhaustive: false };
        exhaustive = false;
        break;
      }
    }
    return { merit: expander.record, moves: line, exhaustive };
  }

  /** Leaves the board after the opening in the grid, and returns its number of stars. */
  #open({ ranking, opening }: Pass): number {
    const { grid } = this.#expander;
    grid.set(this.board, ranking);
    this.#merits[0] = 0;
    for (const move of opening) {
      this.#group.find(grid, move);
      this.#group.pop(grid);
      this.#merits[0] += this.objective.pop[this.#group.size]!;
    }
    return grid.counts[0]!;
  }

  /** Only now is a candidate's board made, from its parent's. Returns how many the budget allowed. */
  #expandLayer(depth: number, start: number, count: number, weights: Features<number>): number {
    const { budget } = this;
    const expander = this.#expander;
    const { grid } = expander;
    const shelf = this.#shelves[depth & 1]!;
    const parents = this.#shelves[~depth & 1]!;
    let unpolled = 0;
    let index = 0;
    this.#stars = this.#moves = 0;
    while (index < count) {
      if (depth > 0) {
        const step = this.#trail[start + index]!;
        grid.load(parents, (step >> MOVE_BITS) * this.#words);
        this.#group.find(grid, step & MOVE_MASK);
        this.#group.pop(grid);
      }
      grid.store(shelf, index * this.#words);
      const moves = expander.expand(index, this.#merits[index++]!, weights);
      this.#stars += grid.counts[0]!;
      this.#moves += moves;
      budget.done += moves;
      unpolled += moves;
      if (unpolled < POLL_WORK) continue;
      if (budget.spent() >= 1) break;
      unpolled = 0;
    }
    return index;
  }

  #lineTo(step: number, depth: number, starts: readonly number[]): number[] {
    const line = [step & MOVE_MASK];
    for (; depth > 0; depth--) {
      step = this.#trail[starts[depth]! + (step >> MOVE_BITS)]!;
      line.push(step & MOVE_MASK);
    }
    return line.reverse();
  }
}
