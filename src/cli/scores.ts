import type { Command } from 'commander';
import { openFileStore } from '../save/file-store.js';
import { homeFolder } from '../save/home-folder.js';
import { bestScore, topTen } from '../save/records.js';
import {
  GAME_IDS,
  GAME_TITLES,
  SAVE_FORMAT,
  type GameId,
  type Result,
  type SaveData,
} from '../save/save-data.js';
import { plainText } from '../text/plain-text.js';
import { warn } from './report.js';
import { toJson } from './to-json.js';

const tablesOf = (save: SaveData, game: GameId) =>
  [...new Set(save.scores.filter((result) => result.game === game).map(({ table }) => table))].sort();

function summary(save: SaveData, game: GameId, table?: string) {
  const runs = topTen(save, game, table).map(({ id: _id, game: _game, ...run }) => run);
  return { best: bestScore(save, game, table), runs };
}

function tablesAsJson(save: SaveData): string {
  const describe = (game: GameId) => ({
    ...summary(save, game),
    tables: Object.fromEntries(tablesOf(save, game).map((table) => [table, summary(save, game, table)])),
  });
  return toJson(Object.fromEntries(GAME_IDS.map((game) => [game, describe(game)])));
}

const row = ({ score, level, date = '', assisted }: Result, index: number) =>
  `  ${String(index + 1).padStart(2)}. ${String(score).padStart(7)}  level ${String(level).padEnd(3)} ${date}  ${assisted ? 'assisted' : ''}`.trimEnd();

function toText(save: SaveData): string {
  const describe = (game: GameId) => {
    const tables = tablesOf(save, game).flatMap((table) => [
      `  ${plainText(table, 20)}`,
      ...topTen(save, game, table).map(row),
    ]);
    return [
      `${GAME_TITLES[game]}: best ${bestScore(save, game)}`,
      ...(tables.length > 0 ? tables : ['  No finished games yet.']),
    ];
  };
  return GAME_IDS.map((game) => describe(game).join('\n')).join('\n\n');
}

export function addScoresCommand(program: Command): void {
  program
    .command('scores')
    .description('print the score tables')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) => {
      const store = openFileStore(homeFolder(process.env), SAVE_FORMAT);
      store.close();
      for (const notice of store.takeNotices()) warn(notice);
      process.stdout.write(`${json ? tablesAsJson(store.data) : toText(store.data)}\n`);
    });
}
