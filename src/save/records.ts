import type { Change, GameId, Result, SaveData, SavedRun } from './save-data.js';
import type { Settings } from './settings.js';

export const TABLE_SIZE = 10;
/** A mode has several unfinished runs only if several programs were playing at once. */
const MOST_RUNS = 12;

/** A table's results, best first; without a table, the best of the whole game. */
export const topTen = (data: SaveData, game: GameId, table?: string): Result[] =>
  data.scores
    .filter((result) => result.game === game && (table === undefined || result.table === table))
    .sort((a, b) => b.score - a.score)
    .slice(0, TABLE_SIZE);

/** The best score so far, which an unfinished run may hold. */
export function bestScore(data: SaveData, game: GameId, table?: string): number {
  const runs =
    game === 'popstar' ? data.runs.filter(({ mode }) => mode !== 'puzzle' && mode === (table ?? mode)) : [];
  return Math.max(0, ...[...topTen(data, game, table), ...runs].map(({ score }) => score));
}

/** A result's place in its table, from 1; 0 if it is not there. */
export const rankOf = (data: SaveData, game: GameId, table: string, id: string): number =>
  topTen(data, game, table).findIndex((result) => result.id === id) + 1;

/** Enters a result. A run that ends twice, after an undo, keeps its better ending. */
export const addResult =
  (result: Result): Change =>
  (data) => {
    if (data.scores.some(({ id, score }) => id === result.id && score >= result.score)) return data;
    const scores = [...data.scores.filter(({ id }) => id !== result.id), result];
    const kept = topTen({ ...data, scores }, result.game, result.table);
    const others = scores.filter(({ game, table }) => game !== result.game || table !== result.table);
    return { ...data, scores: [...others, ...kept] };
  };

export const dropRun =
  (id: string): Change =>
  (data) => ({ ...data, runs: data.runs.filter((run) => run.id !== id) });

export const putRun =
  (run: SavedRun): Change =>
  (data) => ({ ...data, runs: [run, ...dropRun(run.id)(data).runs].slice(0, MOST_RUNS) });

export const changeSettings =
  (settings: Partial<Settings>): Change =>
  (data) => ({ ...data, settings: { ...data.settings, ...settings } });
