import type { Random } from '../core/random.js';
import type { Kernel } from './kernel.js';
import { Feature, POINT } from './layout.js';
import { WEIGHTS, type Weights } from './weights.js';

const PHASES = 12;
/** The most by which `varied` changes a weight, as a share of it. */
const JITTER = 0.2;

const NAMES = Object.keys(WEIGHTS.popstar) as (keyof Weights)[];

/** Weights change in steps as the board empties. `fullness` is from 0 to 1. */
export const phaseOf = (fullness: number): number => Math.round(fullness * PHASES) / PHASES;

export function setWeights(kernel: Kernel, weights: Weights, phase: number): void {
  for (const name of NAMES) {
    const [full, empty] = weights[name];
    kernel.setWeight(Feature[name], Math.round(POINT * (empty + (full - empty) * phase)));
  }
}

/** Weights a little off, which lead a pass to other lines. */
export function varied(weights: Weights, random: Random): Weights {
  const result = { ...weights };
  for (const name of NAMES) {
    const factor = 1 + (JITTER * (random.below(201) - 100)) / 100;
    result[name] = [weights[name][0] * factor, weights[name][1] * factor];
  }
  return result;
}
