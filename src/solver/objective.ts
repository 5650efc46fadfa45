import { SCORINGS } from '../core/popstar/line.js';
import type { Kernel } from './kernel.js';
import type { Goal } from './types.js';

/** A goal as the number to raise, its merit: the score, or for `clear` minus the stars left. */
interface Objective {
  pop(stars: number): number;
  /** The end is worth a term for all the stars left, plus one for each colour that still has some. */
  endByTotal(stars: number): number;
  endByColor(stars: number): number;
}

const { popstar, samegame } = SCORINGS;
const nothing = () => 0;

const OBJECTIVES: Readonly<Record<Goal, Objective>> = {
  popstar: {
    pop: (stars) => popstar.pop(stars),
    endByTotal: (stars) => popstar.end([stars]),
    endByColor: nothing,
  },
  samegame: {
    pop: (stars) => samegame.pop(stars),
    endByTotal: (stars) => (stars === 0 ? samegame.end([]) : 0),
    endByColor: (stars) => samegame.end([stars]),
  },
  clear: { pop: nothing, endByTotal: (stars) => -stars, endByColor: nothing },
};

/** Tabulates the goal in the kernel, for boards of up to `mostStars`. */
export function setObjective(kernel: Kernel, goal: Goal, mostStars: number): void {
  const objective = OBJECTIVES[goal];
  for (let stars = 0; stars <= mostStars; stars++) {
    const pop = stars < 2 ? 0 : objective.pop(stars);
    kernel.setMerits(stars, pop, objective.endByTotal(stars), stars === 0 ? 0 : objective.endByColor(stars));
  }
}
