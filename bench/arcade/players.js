// Players who watch the holes. None acts on an animal before it has come up.

const uniform = (random) => random.below(1e6) / 1e6;
/** Close to normal, with mean 0 and deviation 1, and never beyond 3. */
const bell = (random) => 2 * (uniform(random) + uniform(random) + uniform(random) - 1.5);
/** The hammer does not wrap round the edges. */
const arrows = (a, b) => Math.abs((a % 3) - (b % 3)) + Math.abs(Math.floor(a / 3) - Math.floor(b / 3));

/** What a mistake is. Each gives the hole that is then whacked, or null for none. */
const MISTAKES = {
  'wrong hole': (hole, harmful, random) => (harmful ? null : (hole + 1 + random.below(8)) % 9),
  'harmful hit': (hole) => hole,
  'let go': () => null,
  'any of these': (hole, harmful, random) =>
    harmful ? hole : MISTAKES[random.pick(['wrong hole', 'let go'])](hole, harmful, random),
};

/** The ways to read "so many milliseconds and so many mistakes". The first of each is the default. */
const CHOICES = {
  /** The deviation of the reaction time, as a share of it. */
  spread: [0.2, 0],
  mistake: ['any of these', 'wrong hole', 'harmful hit', 'let go'],
  /** Whether a reaction only starts once the whack before it is done. */
  oneHand: [true, false],
  /** Whether the whack is held back if the animal has gone by then. */
  holdsBack: [false, true],
  /** The time between looks at the screen. */
  lookMs: [1, 50, 100],
};

/** Every combination of the choices. */
export const READINGS = Object.entries(CHOICES).reduce(
  (readings, [name, values]) =>
    readings.flatMap((each) => values.map((value) => ({ ...each, [name]: value }))),
  [{}],
);

export const CASUAL = { reactionMs: 700, mistakeRate: 0.1 };
export const SHARP = { reactionMs: 350, mistakeRate: 0.03 };
/** Without `arrowMs`, a player presses each hole's own key. */
export const CASUAL_CURSOR = { ...CASUAL, arrowMs: 150 };
export const SHARP_CURSOR = { ...SHARP, arrowMs: 120 };
export const FAULTLESS = { reactionMs: 0, mistakeRate: 0 };

export function watcher({ reactionMs, mistakeRate, arrowMs = 0 }, reading = READINGS[0]) {
  const { spread, mistake, oneHand, holdsBack, lookMs } = reading;
  return ({ visits }, random, { isHarmful, MIDDLE_HOLE }) => {
    const whacks = [];
    let hammer = MIDDLE_HOLE;
    let freeAt = 0;
    for (const visit of visits) {
      const noticed = Math.max(Math.ceil(visit.from / lookMs) * lookMs, oneHand ? freeAt : 0);
      if (noticed >= visit.until) continue;
      const harmful = isHarmful(visit.animal);
      const right = harmful ? null : visit.hole;
      const hole = uniform(random) < mistakeRate ? MISTAKES[mistake](visit.hole, harmful, random) : right;
      if (hole === null) continue;
      const time = noticed + reactionMs * (1 + spread * bell(random)) + arrowMs * arrows(hammer, hole);
      const givesUp = holdsBack && time >= visit.until;
      if (!givesUp) whacks.push({ time, hole });
      freeAt = givesUp ? visit.until : time;
      hammer = hole;
    }
    return whacks;
  };
}
