import { rankOf } from '../save/records.js';
import type { GameId, SaveData } from '../save/save-data.js';

/** Says where a finished game stands in its table, if it made it there. */
export function placeWords(save: SaveData, game: GameId, table: string, id: string): string | undefined {
  const rank = rankOf(save, game, table, id);
  return rank === 0 ? undefined : rank === 1 ? 'Your best yet!' : `Number ${rank} in your top ten`;
}
