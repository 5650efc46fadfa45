import type { Command } from 'commander';
import { rulesOption } from './board-options.js';
import { replayBoard, type ReplayBoardOptions } from './replay-board.js';

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('check and score a line of moves on a board')
    .requiredOption('--board <file>', 'the board; - is standard input')
    .requiredOption('--moves <moves>', '"x,y x,y": from 0, x from the left, y from the bottom')
    .addOption(rulesOption())
    .option('--json', 'print JSON')
    .action((options: ReplayBoardOptions) => replayBoard(options));
}
