import { levelTarget, type TargetCurve } from '../levels.js';
import { randomFor } from '../random.js';
import type { Animal } from './animals.js';
import { HOLE_COUNT, type LevelPlan, type Visit } from './visits.js';

export const ARCADE_LEVEL_MS = 20_000;
/** What a whack on an empty hole costs. */
export const MISS_COST = 100;
/** Every so many good hits in a row earn the bonus. */
export const STREAK_LENGTH = 5;
export const STREAK_BONUS = 300;

/** The points to be made within a level. They rise for ever and the pace does not, so every run ends. */
export const ARCADE_TARGETS: TargetCurve = [
  { until: 1, rise: 1000 },
  { until: 3, rise: 300 },
  { until: 10, rise: 400 },
  { until: 16, rise: 800 },
  { until: Infinity, rise: 2000 },
];

/** By level, the mean time from one animal to the next and the mean stay. The last row holds from there on. */
const PACE: readonly (readonly [intervalMs: number, stayMs: number])[] = [
  [1100, 1900],
  [1000, 1450],
  [900, 1080],
  [820, 820],
  [750, 670],
  [690, 595],
  [630, 540],
  [580, 495],
  [540, 450],
  [500, 405],
  [470, 355],
  [440, 315],
  [410, 290],
  [380, 270],
  [350, 250],
];

/** Stays differ by this share either way. Were they equal, a steady player would hit all, then none. */
const STAY_SPREAD = 0.3;
/** A hole stays empty this long after an animal, so that a late whack does not land on the next one. */
const REST_MS = 500;

/** Animals are dealt from a shuffled deck, so that no level is lost for want of good ones. */
const DECK: readonly Animal[] = [
  ...Array<Animal>(6).fill('mole'),
  'bandit',
  'bandit',
  'lucky',
  'friend',
  'friend',
  'rabbit',
];

const HOLES = Array.from({ length: HOLE_COUNT }, (_, hole) => hole);

/** Animals come one by one. `banked` is the score that the level starts with. */
export function arcadePlan(seed: string, level: number, banked: number): LevelPlan {
  const random = randomFor(seed, 'arcade', level);
  const [interval, stay] = PACE[Math.min(level, PACE.length) - 1]!;
  const spread = Math.round(stay * STAY_SPREAD);
  const offBeat = Math.floor(interval / 4);
  const visits: Visit[] = [];
  const deck: Animal[] = [];
  for (let beat = 0; beat + offBeat + stay + spread <= ARCADE_LEVEL_MS; beat += interval) {
    if (deck.length === 0) deck.push(...random.shuffle(DECK));
    const from = beat + random.below(offBeat);
    const until = from + stay - spread + random.below(2 * spread + 1);
    const taken = visits.filter((visit) => from < visit.until + REST_MS).map(({ hole }) => hole);
    const hole = random.pick(HOLES.filter((each) => !taken.includes(each)));
    visits.push({ hole, animal: deck.pop()!, from, until });
  }
  return { target: banked + levelTarget(ARCADE_TARGETS, level), durationMs: ARCADE_LEVEL_MS, visits };
}
