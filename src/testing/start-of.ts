import { isIllegal } from '../core/game.js';
import { readShareCode } from '../core/share/share-code.js';
import { parseBoardFile, PLAY_LIMITS } from '../text/board-file.js';
import { decodeText } from '../text/decode-text.js';
import { isPage, type Start } from '../ui/openers.js';
import type { LaunchOptions } from './launch-options.js';

const parseBoard = (text: string) => parseBoardFile(decodeText(new TextEncoder().encode(text)), PLAY_LIMITS);

function replayOf(code: string | undefined): Start {
  if (code === undefined) throw new RangeError('The screen "replay" needs a code');
  const shared = readShareCode(code);
  if (isIllegal(shared)) throw new RangeError(shared.illegal);
  return { screen: 'replay', shared };
}

export function startOf(options: LaunchOptions): Start {
  const { screen = 'hall', seed, mode, difficulty = 'easy', board, puzzle, code } = options;
  if (isPage(screen)) return { screen };
  if (screen === 'replay') return replayOf(code);
  if (screen === 'mole' && mode !== 'puzzle')
    return { screen, seed, table: !mode || mode === 'classic' ? difficulty : mode };
  if (screen === 'popstar' && mode !== 'arcade')
    return { screen, seed, mode, puzzle, board: board === undefined ? undefined : parseBoard(board) };
  throw new RangeError(`The screen "${screen}" has no mode "${mode}"`);
}
