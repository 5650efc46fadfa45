import { DIFFICULTIES, type Difficulty } from '../core/mole/classic.js';
import { LAST_PUZZLE } from '../core/popstar/puzzle.js';
import { check, DATE, ofType, oneOf, SIDE, wholeNumber, type Rule } from './checks.js';
import type { Save } from './session.js';

const SCREENS = [
  'hall',
  'popstar',
  'mole',
  'replay',
  'daily',
  'rules',
  'scores',
  'stats',
  'looks',
  'settings',
  'keys',
  'about',
] as const;

/** The screens that a session can start on. */
export type ScreenName = (typeof SCREENS)[number];

export interface LaunchOptions {
  /** The hall unless given. */
  readonly screen?: ScreenName;
  /** The first game's seed. Later games in the session get seeds made from it. */
  readonly seed?: string;
  /** `puzzle` is PopStar's, and `arcade` whack-a-mole's. */
  readonly mode?: 'classic' | 'daily' | 'puzzle' | 'arcade';
  readonly difficulty?: Difficulty;
  /** The text of a board file, for PopStar practice. */
  readonly board?: string;
  readonly puzzle?: number;
  /** The share code that the `replay` screen plays. */
  readonly code?: string;
  /** 80 by 24 unless given. */
  readonly columns?: number;
  readonly rows?: number;
  /** What save.json would hold, or any part of it. */
  readonly save?: Save;
  /** The UTC date: `2030-01-01` unless given. */
  readonly date?: string;
  readonly theme?: string;
  readonly color?: boolean;
  readonly ascii?: boolean;
  readonly animation?: boolean;
  /** Scales the coach's work, for quicker tests with weaker hints and par. The game's own is 1. */
  readonly coachEffort?: number;
}

const OBJECT: Rule = {
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};

const RULES: Record<keyof LaunchOptions, Rule> = {
  screen: oneOf(SCREENS),
  seed: ofType('string'),
  mode: oneOf(['classic', 'daily', 'puzzle', 'arcade']),
  difficulty: oneOf(DIFFICULTIES),
  board: ofType('string'),
  puzzle: wholeNumber(1, LAST_PUZZLE),
  code: ofType('string'),
  columns: SIDE,
  rows: SIDE,
  save: OBJECT,
  date: DATE,
  theme: ofType('string'),
  color: ofType('boolean'),
  ascii: ofType('boolean'),
  animation: ofType('boolean'),
  coachEffort: {
    expected: 'a number above 0',
    accepts: (value) => typeof value === 'number' && Number.isFinite(value) && value > 0,
  },
};

const isOption = (name: string): name is keyof LaunchOptions => Object.hasOwn(RULES, name);

/** Types do not stop a caller in JavaScript, and an option that is misspelt would quietly test something else. */
export function checkOptions(options: LaunchOptions): void {
  check('options', options, OBJECT);
  for (const [name, value] of Object.entries(options)) {
    if (!isOption(name))
      throw new RangeError(`There is no option "${name}". Options: ${Object.keys(RULES).join(', ')}`);
    if (value !== undefined) check(name, value, RULES[name]);
  }
}
