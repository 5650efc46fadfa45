import type { TargetCurve } from '../levels.js';

export const popPoints = (stars: number): number => 5 * stars ** 2;

export const leftoverBonus = (stars: number): number => Math.max(0, 2000 - 20 * stars ** 2);

const PRAISED_FROM = [6, 8, 11, 14];

/** 0 for an ordinary pop, up to 4 for the loudest praise. */
export const praiseRank = (stars: number): number => PRAISED_FROM.filter((least) => stars >= least).length;

export const POPSTAR_TARGETS: TargetCurve = [
  { until: 1, rise: 1000 },
  { until: 3, rise: 2000 },
  { until: 5, rise: 2500 },
  { until: 10, rise: 3000 },
  { until: 20, rise: 3500 },
  { until: 30, rise: 4000 },
  { until: 40, rise: 4500 },
  { until: Infinity, rise: 5000 },
];
