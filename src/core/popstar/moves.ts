import { illegal, type Illegal } from '../game.js';
import { BOARD_SIZE, COLOR_COUNT, type Position } from './board.js';

export type PopStarMove =
  | { readonly type: 'pop'; readonly at: Position }
  | { readonly type: 'hammer'; readonly at: Position }
  | { readonly type: 'brush'; readonly at: Position; readonly color: number }
  | { readonly type: 'shuffle' }
  /** Ends a run that the props in hand might still have saved. */
  | { readonly type: 'concede' }
  /** Goes on from a level that is passed. */
  | { readonly type: 'next' };

const CELLS = BOARD_SIZE ** 2;
/** Codes come in blocks of one a cell: pops, these moves, the hammer, and the brush in each colour. */
const PLACELESS = ['next', 'concede', 'shuffle'] as const;
const [PLACELESS_BLOCK, HAMMER_BLOCK, BRUSH_BLOCK] = [1, 2, 3];

export function encodeMove(move: PopStarMove): number {
  if (!('at' in move)) return PLACELESS_BLOCK * CELLS + PLACELESS.indexOf(move.type);
  const block = move.type === 'pop' ? 0 : move.type === 'hammer' ? HAMMER_BLOCK : BRUSH_BLOCK + move.color;
  return block * CELLS + move.at.y * BOARD_SIZE + move.at.x;
}

export function decodeMove(code: number): PopStarMove | Illegal {
  const [block, cell] = [Math.floor(code / CELLS), code % CELLS];
  const at = { x: cell % BOARD_SIZE, y: Math.floor(cell / BOARD_SIZE) };
  const type = PLACELESS[cell];
  if (block === 0) return { type: 'pop', at };
  if (block === PLACELESS_BLOCK && type) return { type };
  if (block === HAMMER_BLOCK) return { type: 'hammer', at };
  const color = block - BRUSH_BLOCK;
  return color >= 0 && color < COLOR_COUNT
    ? { type: 'brush', at, color }
    : illegal(`there is no move ${code}`);
}
