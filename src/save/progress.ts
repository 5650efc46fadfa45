import { extendStreak } from '../core/daily.js';
import { LAST_PUZZLE } from '../core/popstar/puzzle.js';
import type { Change, GameId, Result, SaveData } from './save-data.js';

const RECENT_GAMES = 30;

export const choosePuzzle =
  (current: number): Change =>
  (data) => ({ ...data, puzzles: { ...data.puzzles, current } });

export const solvePuzzle =
  (number: number): Change =>
  (data) => ({
    ...data,
    puzzles: {
      current: Math.min(LAST_PUZZLE, number + 1),
      solved: [...new Set([...data.puzzles.solved, number])],
    },
  });

/** Adds a game to the lifetime statistics. One that ends again, after an undo, only betters its score and level. */
export const countGame =
  ({ id, game, score, level }: Result, counts: Readonly<Record<string, number>>): Change =>
  (data) => {
    const before = data.stats[game];
    const earlier = before.recent.find((each) => each.id === id);
    if (earlier && earlier.score >= score) return data;
    const sums = Object.entries(earlier ? {} : counts).map(
      ([name, count]) => [name, (before.counts[name] ?? 0) + count] as const,
    );
    const after = {
      games: before.games + (earlier ? 0 : 1),
      points: before.points + score - (earlier?.score ?? 0),
      bestLevel: Math.max(before.bestLevel, level),
      counts: { ...before.counts, ...Object.fromEntries(sums) },
      recent: [...before.recent.filter((each) => each !== earlier), { id, score }].slice(-RECENT_GAMES),
    };
    return { ...data, stats: { ...data.stats, [game]: after } };
  };

/** How a game's challenge of that day has gone so far. */
export function dailyStanding(
  { daily }: SaveData,
  game: GameId,
  day: string,
): NonNullable<SaveData['daily'][GameId]> {
  const standing = daily[game];
  return standing?.day === day ? standing : { day, tries: 0 };
}

export const tryDaily =
  (game: GameId, day: string): Change =>
  (data) => {
    const standing = dailyStanding(data, game, day);
    return { ...data, daily: { ...data.daily, [game]: { ...standing, tries: standing.tries + 1 } } };
  };

export const finishDaily =
  (game: GameId, day: string, score: number): Change =>
  (data) => {
    const standing = dailyStanding(data, game, day);
    // An earlier day's run, finished late, must not replace today's standing.
    const isLate = day < (data.daily[game]?.day ?? day);
    const best = isLate ? data.daily[game] : { ...standing, best: Math.max(standing.best ?? 0, score) };
    return { ...data, daily: { ...data.daily, [game]: best, streak: extendStreak(data.daily.streak, day) } };
  };
