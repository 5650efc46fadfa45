import type { Random } from '../core/random.js';
import { POINT } from './layout.js';
import type { Features, Weights } from './weights.js';

const PHASES = 12;
/** The most by which `varied` changes a weight, as a share of it. */
const JITTER = 0.2;

const byPhase = new WeakMap<Weights, Features<number>[]>();

/** The weights for a board that is `fullness` full, from 0 to 1. Cached, since a narrow layer costs less than this. */
export function weightsAt(weights: Weights, fullness: number): Features<number> {
  const phases = byPhase.get(weights) ?? [];
  byPhase.set(weights, phases);
  const phase = Math.round(fullness * PHASES);
  return (phases[phase] ??= blend(weights, phase / PHASES));
}

function blend(weights: Weights, fullness: number): Features<number> {
  const entries = Object.entries(weights).map(([name, [full, empty]]) => [
    name,
    Math.round(POINT * (empty + (full - empty) * fullness)) | 0,
  ]);
  // Keys added one by one would make a slow dictionary. In their own order, they would share a hidden class with
  // the pairs that `varied` makes, and its first call would throw away the optimised hot loop.
  return Object.fromEntries(entries.reverse()) as Features<number>;
}

/** Weights a little off, which lead a pass to other lines. */
export function varied(weights: Weights, random: Random): Weights {
  const result = { ...weights };
  for (const name of Object.keys(weights) as (keyof Weights)[]) {
    const factor = 1 + (JITTER * (random.below(201) - 100)) / 100;
    result[name] = [weights[name][0] * factor, weights[name][1] * factor];
  }
  return result;
}
