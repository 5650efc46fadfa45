import type { Animal } from './animals.js';

export const HOLE_COUNT = 9;
export const MIDDLE_HOLE = 4;

/** One animal's stay in a hole. Times are milliseconds from Go. */
export interface Visit {
  /** 0–8, in reading order. */
  readonly hole: number;
  readonly animal: Animal;
  readonly from: number;
  readonly until: number;
  readonly hitAt?: number;
}

/** All that is fixed about a level before it starts. */
export interface LevelPlan {
  readonly target: number;
  readonly durationMs: number;
  readonly visits: readonly Visit[];
}

export const visitAt = (visits: readonly Visit[], hole: number, time: number): Visit | undefined =>
  visits.find((visit) => visit.hole === hole && visit.from <= time && time < visit.until);
