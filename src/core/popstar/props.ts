import type { Random } from '../random.js';
import { hasMove, type Board, type Position } from './board.js';

export const PROPS = ['hammer', 'brush', 'shuffle'] as const;

export type Prop = (typeof PROPS)[number];

export const recolor = (board: Board, at: Position, color: number): Board => ({
  ...board,
  columns: board.columns.map((column, x) => (x === at.x ? column.with(at.y, color) : column)),
});

/** Pours colours into the board's outline, column by column. */
function refill(board: Board, colors: readonly number[]): Board {
  const left = [...colors];
  return { ...board, columns: board.columns.map(({ length }) => left.splice(0, length)) };
}

/** Permutes the stars, so that there is a move if any colour has two. */
export function shuffleStars(board: Board, random: Random): Board {
  const colors = random.shuffle(board.columns.flat());
  const shuffled = refill(board, colors);
  const pair = colors.find((color, index) => colors.lastIndexOf(color) > index);
  if (hasMove(shuffled) || pair === undefined) return shuffled;
  // The first two places always touch, one above the other or side by side.
  const rest = colors.toSpliced(colors.lastIndexOf(pair), 1).toSpliced(colors.indexOf(pair), 1);
  return refill(board, [pair, pair, ...rest]);
}
