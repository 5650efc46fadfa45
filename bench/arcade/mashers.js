// Players who press all nine keys without looking.
const KEYS = 9;

/** For the press with this index, the hole and how many presses' worth of time has gone by. */
const PATTERNS = {
  'in order': (index) => ({ step: index, hole: index % KEYS }),
  'at random': (index, random) => ({ step: index, hole: random.below(KEYS) }),
  'all at once': (index) => ({ step: index - (index % KEYS), hole: index % KEYS }),
};

/** Keys a second: 4.5 is a sweep every two seconds. */
export const MASH_RATES = [1, 2, 4.5, 6, 9, 15, 30];
export const MASH_PATTERNS = Object.keys(PATTERNS);

export const masher =
  (pattern, rate) =>
  ({ durationMs }, random) => {
    const gap = 1000 / rate;
    const start = random.below(KEYS * gap);
    return Array.from({ length: Math.ceil(durationMs / gap) }, (_, index) => {
      const { step, hole } = PATTERNS[pattern](index, random);
      return { time: start + step * gap, hole };
    });
  };
