import { SCORINGS } from '../core/popstar/line.js';
import { leftoverBonus } from '../core/popstar/scoring.js';
import { CODES } from './layout.js';
import type { Goal } from './types.js';

/** A goal as the number to raise, its merit: the score, or for `clear` minus the stars left. */
export class Objective {
  /** By size: the merit of a pop. Fewer than two stars bring nothing. */
  readonly pop: Int32Array;
  /** By how many colours are down to one star: the most that the end can bring. */
  readonly bestEnd: Int32Array;

  constructor(
    readonly goal: Goal,
    stars: number,
  ) {
    this.pop = new Int32Array(stars + 1);
    if (goal !== 'clear') for (let size = 2; size <= stars; size++) this.pop[size] = SCORINGS[goal].pop(size);
    const counts = new Int32Array(CODES);
    this.bestEnd = counts.map((_, lastStars) =>
      this.end(counts.fill(1, 1, lastStars + 1).fill(lastStars, 0, 1)),
    );
  }

  /** The merit of ending with a grid's `counts`. The core's scorings would allocate. */
  end(counts: Int32Array): number {
    const left = counts[0]!;
    if (this.goal === 'clear') return 0 - left;
    if (this.goal === 'popstar') return leftoverBonus(left);
    let merit = left === 0 ? SCORINGS.samegame.end(NO_STARS) : 0;
    for (let code = 1; code < CODES; code++)
      if (counts[code]! > 0) merit -= SCORINGS.samegame.pop(counts[code]!);
    return merit;
  }
}

const NO_STARS: readonly number[] = [];
