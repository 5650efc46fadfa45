import type { Position } from '../core/popstar/board.js';
import { COORDINATE_BITS, COORDINATE_MASK } from './layout.js';

export const packMove = ({ x, y }: Position): number => (x << COORDINATE_BITS) | y;
export const unpackMove = (move: number): Position => ({
  x: move >> COORDINATE_BITS,
  y: move & COORDINATE_MASK,
});
