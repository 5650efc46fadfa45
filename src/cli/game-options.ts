import { InvalidArgumentError, Option } from 'commander';
import { DIFFICULTIES, type Difficulty } from '../core/mole/classic.js';
import { LAST_PUZZLE } from '../core/popstar/puzzle.js';
import { PLAY_LIMITS } from '../text/board-file.js';
import type { Start } from '../ui/openers.js';
import type { PopStarOptions } from '../ui/popstar/popstar-screen.js';
import { readBoard } from './board-options.js';
import { UsageError } from './report.js';

export interface GameOptions {
  readonly seed?: string;
  readonly board?: string;
  readonly new?: boolean;
  readonly mode?: string;
  readonly puzzle?: number;
  readonly difficulty?: Difficulty;
}

interface GameCommand {
  readonly name: string;
  readonly description: string;
  options(): Option[];
  start(options: GameOptions): Start;
}

const seedOption = (): Option => new Option('--seed <text>', 'the same seed gives the same game');

function parsePuzzle(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LAST_PUZZLE) return Number(text);
  throw new InvalidArgumentError(`Expected a number from 1 to ${LAST_PUZZLE}.`);
}

/** Each is a command of its own, and one under `snapshot`. */
export const GAME_COMMANDS: readonly GameCommand[] = [
  {
    name: 'popstar',
    description: 'PopStar, resuming the saved run if there is one',
    options: () => [
      seedOption(),
      new Option('--board <file>', 'practise on this first board; - is standard input'),
      new Option('--new', 'start a new run'),
      new Option('--mode <mode>', 'what to play').choices(['classic', 'daily', 'puzzle']),
      new Option('--puzzle <number>', 'play this puzzle')
        .argParser(parsePuzzle)
        .implies({ mode: 'puzzle' })
        .conflicts('board'),
    ],
    start({ seed, board, new: fresh, mode, puzzle }) {
      if (puzzle !== undefined && mode !== 'puzzle')
        throw new UsageError(`--puzzle cannot go with --mode ${mode}`);
      const first = board === undefined ? undefined : readBoard(board, PLAY_LIMITS);
      return { screen: 'popstar', mode: mode as PopStarOptions['mode'], seed, fresh, puzzle, board: first };
    },
  },
  {
    name: 'mole',
    description: 'whack-a-mole',
    options: () => [
      seedOption(),
      new Option('--difficulty <level>', "Classic's target").choices(DIFFICULTIES).default('easy'),
      new Option('--mode <mode>', 'what to play').choices(['classic', 'arcade', 'daily']).default('classic'),
    ],
    start: ({ seed, mode, difficulty = 'easy' }) => ({
      screen: 'mole',
      seed,
      table: mode === 'arcade' || mode === 'daily' ? mode : difficulty,
    }),
  },
];
