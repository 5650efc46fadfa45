import type { Command } from 'commander';
import { rulesOption } from './board-options.js';
import { play } from './play.js';
import { replayBoard, type ReplayBoardOptions } from './replay-board.js';
import { describeGame, isFromInput, readCode } from './replay-code.js';
import { UsageError } from './report.js';
import { toJson } from './to-json.js';

type ReplayOptions = Partial<ReplayBoardOptions> & Pick<ReplayBoardOptions, 'rules'>;

async function replay(words: string[], options: ReplayOptions, command: Command): Promise<void> {
  const { board, moves, json } = options;
  if (words.length === 0) {
    if (board !== undefined && moves !== undefined) return replayBoard({ ...options, board, moves });
    const missing =
      board !== undefined
        ? '--moves'
        : moves !== undefined
          ? '--board'
          : 'a share code, or --board and --moves';
    throw new UsageError(`replay needs ${missing}`);
  }
  const stray = ['board', 'moves', 'rules'].find((name) => command.getOptionValueSource(name) === 'cli');
  if (stray) throw new UsageError(`--${stray} cannot go with the share code '${words[0]}'`);
  const shared = readCode(words);
  if (json) process.stdout.write(`${toJson(describeGame(shared))}\n`);
  else await play({ screen: 'replay', shared }, command.optsWithGlobals(), isFromInput(words));
}

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('watch a shared game, or check and score a line of moves on a board')
    .argument('[code...]', 'a share code; - is standard input')
    .option('--board <file>', 'the board; - is standard input')
    .option('--moves <moves>', '"x,y x,y": from 0, x from the left, y from the bottom')
    .addOption(rulesOption())
    .option('--json', 'only verify, and print JSON')
    .action(replay);
}
