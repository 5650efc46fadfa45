import { dayOfSeed, streakOn } from '../core/daily.js';
import { shareCode, type SharedGame } from '../core/share/share-code.js';
import { countGame, dailyStanding, finishDaily } from '../save/progress.js';
import { addResult, rankOf } from '../save/records.js';
import { GAME_TITLES, type GameId, type SaveData } from '../save/save-data.js';
import { counted } from '../text/words.js';
import type { Shell } from './app/screen.js';

export interface Ending {
  readonly id: string;
  readonly table: string;
  readonly shared: SharedGame;
  /** What the game adds to its lifetime statistics. */
  readonly counts: Readonly<Record<string, number>>;
}

/** Enters a game in its score table and in the statistics. */
export function enterResult({ id, table, shared, counts }: Ending, shell: Shell): void {
  const { game, assisted, history } = shared;
  const { score, level, setup } = history.state;
  const date = table === 'daily' ? dayOfSeed(setup.seed) : shell.ui.today;
  const result = { id, game, table, score, level, assisted, date, code: shareCode(shared) };
  if (score > 0) shell.save(addResult(result));
  shell.save(countGame(result, counts));
}

/** In plain ASCII, which every terminal and every chat shows alike. */
function dailyResult({ game, history, assisted }: SharedGame, day: string, save: SaveData): string {
  const { score, level } = history.state;
  const { tries } = dailyStanding(save, game, day);
  const facts = [`${score} points`, `level ${level}`, tries > 1 && `try ${tries}`, assisted && 'assisted'];
  const streak = counted(streakOn(save.daily.streak, day), 'day');
  return `Popmole daily ${day}: ${GAME_TITLES[game]}\n${facts.filter(Boolean).join(', ')}\nStreak: ${streak}`;
}

/** Also counts a daily challenge as played, and leaves the day's best result for pasting. */
export function finishGame(ending: Ending, shell: Shell): void {
  enterResult(ending, shell);
  if (ending.table !== 'daily') return;
  const { game, history } = ending.shared;
  const { score, setup } = history.state;
  const day = dayOfSeed(setup.seed);
  shell.save(finishDaily(game, day, score));
  if (score < (dailyStanding(shell.ui.save, game, day).best ?? 0)) return;
  shell.printOnLeaving(`daily ${game}`, dailyResult(ending.shared, day, shell.ui.save));
}

/** Says where a finished game stands in its table, if it made it there. */
export function placeWords(save: SaveData, game: GameId, table: string, id: string): string | undefined {
  const rank = rankOf(save, game, table, id);
  return rank === 0 ? undefined : rank === 1 ? 'Your best yet!' : `Number ${rank} in your top ten`;
}
