import * as v from 'valibot';
import { dayOfSeed } from '../core/daily.js';
import { isIllegal } from '../core/game.js';
import { LAST_PUZZLE } from '../core/popstar/puzzle.js';
import { InputError } from '../text/input-error.js';
import { restoreHistory } from './run-moves.js';
import type { SaveFormat } from './save-format.js';
import { settingsSchema } from './settings.js';

export const GAME_IDS = ['popstar', 'mole'] as const;
export const GAME_TITLES: Record<GameId, string> = { popstar: 'PopStar', mole: 'Whack-a-mole' };

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const day = v.pipe(v.string(), v.isoDate());
const cell = v.pipe(count, v.maxValue(9));
const puzzleNumber = v.pipe(count, v.minValue(1), v.maxValue(LAST_PUZZLE));
const moves = v.pipe(v.string(), v.regex(/^[\d ]*$/));

/** An unfinished PopStar run. The moves are the truth; `score` and `level` only spare the hall a replay. */
const run = v.strictObject({
  id: v.string(),
  origin: v.optional(v.string()),
  mode: v.optional(v.picklist(['classic', 'daily', 'puzzle']), 'classic'),
  seed: v.string(),
  puzzle: v.optional(puzzleNumber),
  moves,
  undone: v.optional(moves, ''),
  plan: v.optional(moves, ''),
  cursor: v.optional(v.strictObject({ x: cell, y: cell }), { x: 0, y: 0 }),
  assisted: v.optional(v.boolean(), false),
  score: v.optional(count, 0),
  level: v.optional(count, 1),
});

const playableRun = v.pipe(
  run,
  v.check(({ mode, seed }) => mode !== 'daily' || v.is(day, dayOfSeed(seed))),
  v.check((saved) => !isIllegal(restoreHistory(saved))),
);

const result = v.strictObject({
  id: v.string(),
  game: v.picklist(GAME_IDS),
  /** Names the game's table: a mode or a difficulty. */
  table: v.string(),
  score: count,
  level: v.optional(count, 1),
  date: v.optional(day),
  assisted: v.optional(v.boolean(), false),
  /** The game's share code. */
  code: v.optional(v.pipe(v.string(), v.regex(/^[\dA-Za-z]*$/))),
});

const statistics = v.strictObject({
  games: v.optional(count, 0),
  points: v.optional(count, 0),
  bestLevel: v.optional(count, 0),
  /** Sums that only this game keeps, by name. */
  counts: v.optional(v.record(v.string(), count), {}),
  /** Oldest first. */
  recent: v.optional(v.array(v.strictObject({ id: v.string(), score: count })), []),
});

const streak = v.strictObject({
  lastDay: v.optional(day),
  days: v.optional(count, 0),
  longest: v.optional(count, 0),
});
const lastDaily = v.strictObject({ day, tries: v.optional(count, 0), best: v.optional(count) });

const saveData = v.strictObject({
  settings: v.optional(settingsSchema, {}),
  /** Newest first. */
  runs: v.optional(v.array(playableRun), []),
  scores: v.optional(v.array(result), []),
  stats: v.optional(v.strictObject(v.entriesFromList(GAME_IDS, v.optional(statistics, {}))), {}),
  daily: v.optional(
    v.strictObject({ streak: v.optional(streak, {}), ...v.entriesFromList(GAME_IDS, v.optional(lastDaily)) }),
    {},
  ),
  puzzles: v.optional(
    v.strictObject({ current: v.optional(puzzleNumber, 1), solved: v.optional(v.array(puzzleNumber), []) }),
    {},
  ),
});

export type SaveData = v.InferOutput<typeof saveData>;
export type Change = (data: SaveData) => SaveData;
export type SavedRun = SaveData['runs'][number];
export type Result = SaveData['scores'][number];
export type GameId = Result['game'];

export const SAVE_FORMAT: SaveFormat<SaveData> = { version: 1, schema: saveData };

/** Checks the content of a save, fills in its defaults, and throws on a bad field. */
export function parseSave({ version: _version, ...fields }: Record<string, unknown>): SaveData {
  const parsed = v.safeParse(saveData, fields);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  throw new InputError(`The save is not valid at ${v.getDotPath(issue)}: ${issue.message}`);
}

export const emptySave = (): SaveData => parseSave({});
