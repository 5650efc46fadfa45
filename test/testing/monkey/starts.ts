import type { LaunchOptions, Save } from 'popmole/testing';
import codes from '../../core/share/fixtures/codes-v1.json' with { type: 'json' };
import { LOST_BOARD } from '../../support/scenes.js';

/** Where a session begins, and a key script that takes it deeper than chance would. */
export interface Start extends LaunchOptions {
  readonly lead?: string;
  /** Whacks well until the round is over. */
  readonly wins?: boolean;
}

const TABLES = ['popstar classic', 'popstar daily', 'mole easy', 'mole hard', 'mole arcade', 'mole daily'];
const LARGE = 9_876_543;

const statistics = {
  games: 12_345,
  points: LARGE * 100,
  bestLevel: 123,
  counts: { pops: LARGE, hits: LARGE, misses: LARGE, reactionMs: LARGE * 400 },
  recent: Array.from({ length: 30 }, (_, game) => ({ id: `${game}`, score: (game * 7_654_321) % LARGE })),
};

/** Full tables and long numbers, which is where a layout runs out of room. */
const VETERAN: Save = {
  scores: TABLES.flatMap((name) => {
    const [game, table] = name.split(' ');
    return Array.from({ length: 10 }, (_, place) => ({
      id: `${name} ${place}`,
      game,
      table,
      score: Math.floor(LARGE / 4 ** place),
      level: 123 - place,
      date: '2029-12-31',
      assisted: place % 2 === 0,
      code: [...codes.map(({ code }) => code), 'PM1cut'][place],
    }));
  }),
  stats: { popstar: statistics, mole: statistics },
  daily: { streak: { lastDay: '2029-12-31', days: 1234, longest: 1234 } },
  puzzles: { current: 40, solved: Array.from({ length: 39 }, (_, index) => index + 1) },
};

export const SAVES: readonly Save[] = [
  {},
  VETERAN,
  { ...VETERAN, settings: { sound: true, animation: false, theme: 'colorblind', moleMode: 'arcade' } },
  { runs: [{ id: 'old', mode: 'daily', seed: 'daily-2029-12-31', moves: '' }] },
  { settings: { layout: 'azerty', keys: { undo: 'n', pause: 'ü' }, theme: 'gone', pack: 'gone' } },
];

const WHOLE_RUN = 'tab enter '.repeat(150);
const MASHING = 'wait:3000 ' + '7 8 9 4 5 6 1 2 3 wait:2000 '.repeat(5);

const PAGES = ['hall', 'daily', 'rules', 'scores', 'stats', 'looks', 'settings', 'keys', 'about'] as const;

export const STARTS: readonly Start[] = [
  ...PAGES.map((screen) => ({ screen })),
  ...codes.map(({ code }) => ({ screen: 'replay' as const, code })),
  { screen: 'settings', lead: 'up enter' },
  { screen: 'popstar' },
  { screen: 'popstar', mode: 'daily', lead: 'tab enter '.repeat(20) },
  { screen: 'popstar', lead: WHOLE_RUN },
  { screen: 'popstar', puzzle: 1 },
  { screen: 'popstar', board: '0012\n0034', lead: 'enter v' },
  { screen: 'popstar', board: '0012\n0034', lead: 'enter' },
  { screen: 'popstar', board: LOST_BOARD },
  { screen: 'popstar', board: LOST_BOARD, lead: 'enter' },
  { screen: 'mole' },
  { screen: 'mole', wins: true },
  { screen: 'mole', mode: 'arcade', lead: MASHING },
  { screen: 'mole', mode: 'daily', lead: 'wait:70000' },
  { screen: 'mole', difficulty: 'hard', lead: 'wait:70000 c' },
];
