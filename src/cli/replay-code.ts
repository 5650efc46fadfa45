import { isIllegal } from '../core/game.js';
import { isFinishedGame, readShareCode, type SharedGame } from '../core/share/share-code.js';
import { decodeText } from '../text/decode-text.js';
import { InputError } from '../text/input-error.js';
import { readLimited } from '../text/read-file.js';

const MAX_CODE_BYTES = 256 * 1024;

export const isFromInput = (words: readonly string[]): boolean => words.join() === '-';

/** A code that was wrapped arrives as several words. `-` reads it from standard input. */
export function readCode(words: readonly string[]): SharedGame {
  const shared = readShareCode(
    isFromInput(words) ? decodeText(readLimited('-', MAX_CODE_BYTES)) : words.join(' '),
  );
  if (isIllegal(shared)) throw new InputError(shared.illegal);
  return shared;
}

export function describeGame(shared: SharedGame) {
  const { game, assisted, history } = shared;
  const { score, level, phase, setup } = history.state;
  const mode = 'mode' in setup ? setup.mode : setup.puzzle ? 'puzzle' : setup.board ? 'practice' : 'classic';
  const moves = history.settled.length + history.steps.length;
  return {
    score,
    game,
    mode,
    seed: setup.seed,
    level,
    phase,
    moves,
    finished: isFinishedGame(shared),
    assisted,
  };
}
