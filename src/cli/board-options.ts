import { Option } from 'commander';
import type { Board } from '../core/popstar/board.js';
import { RULES } from '../core/popstar/line.js';
import { MAX_BOARD_BYTES, parseBoardFile, SOLVE_LIMITS } from '../text/board-file.js';
import { decodeText } from '../text/decode-text.js';
import { InputError } from '../text/input-error.js';
import { plainText } from '../text/plain-text.js';
import { readLimited } from '../text/read-file.js';

export const rulesOption = (): Option =>
  new Option('--rules <rules>', 'how to score').choices(RULES).default('popstar');

/** Every error names the file. */
export function readBoard(path: string, limits = SOLVE_LIMITS): Board {
  const bytes = readLimited(path, MAX_BOARD_BYTES);
  try {
    return parseBoardFile(decodeText(bytes), limits);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = path === '-' ? 'standard input' : plainText(path, 200);
    throw new InputError(`${name}: ${error.message}`, { cause: error });
  }
}
