import { isIllegal } from '../core/game.js';
import { scoreLine, type Rules } from '../core/popstar/line.js';
import { InputError } from '../text/input-error.js';
import { readBoard } from './board-options.js';
import { parseMoves, starsLeft } from './move-list.js';

export interface ReplayBoardOptions {
  readonly board: string;
  readonly moves: string;
  readonly rules: Rules;
  readonly json?: boolean;
}

/** Checks a line of moves on a board file, and prints its score. */
export function replayBoard({ board, moves, rules, json }: ReplayBoardOptions): void {
  const line = parseMoves(moves);
  const result = scoreLine(readBoard(board), line, rules);
  if (isIllegal(result)) throw new InputError(result.illegal);
  const { score, left, finished } = result;
  const text = `Score ${score}, ${starsLeft(left)}, ${finished ? 'finished' : 'not finished'}`;
  process.stdout.write(`${json ? JSON.stringify({ score, left, finished }) : text}\n`);
}
