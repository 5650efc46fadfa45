import { describe, expect, test } from 'vitest';
import { scoreLine } from '../../../src/core/popstar/line.js';
import { boardOf } from '../../support/boards.js';

const line = (...pairs: [number, number][]) => pairs.map(([x, y]) => ({ x, y }));

describe('scoreLine', () => {
  const board = boardOf('0001', '0011');

  test('counts no bonus while a move is left', () => {
    expect(scoreLine(board, line([0, 0]), 'popstar')).toEqual({ score: 125, left: 3, finished: false });
    expect(scoreLine(board, line([0, 0]), 'samegame')).toEqual({ score: 9, left: 3, finished: false });
  });

  test('adds the bonus for an empty board, taking each move on the board as it then stands', () => {
    expect(scoreLine(board, line([0, 0], [0, 0]), 'popstar')).toEqual({
      score: 2170,
      left: 0,
      finished: true,
    });
    expect(scoreLine(board, line([0, 0], [0, 0]), 'samegame')).toEqual({
      score: 1010,
      left: 0,
      finished: true,
    });
  });

  test("SameGame charges 1 for a colour's last star, nothing for two, and nothing for an absent colour", () => {
    expect(scoreLine(boardOf('010102020304'), [], 'samegame')).toEqual({
      score: -18,
      left: 12,
      finished: true,
    });
  });

  test("PopStar's bonus shrinks with the stars left, down to nothing", () => {
    expect(scoreLine(boardOf('010'), [])).toMatchObject({ score: 1820 });
    expect(scoreLine(boardOf('010102020304'), [])).toMatchObject({ score: 0 });
  });

  test.for([
    [line([9, 0]), 'Move 1 (9,0) is illegal: it is outside the 5x1 board.'],
    [line([2, 0]), 'Move 1 (2,0) is illegal: the star has no neighbour of its colour.'],
    [line([0, 0], [4, 0]), 'Move 2 (4,0) is illegal: the cell is empty.'],
    [line([0, 0], [1, 0], [0, 0]), 'Move 3 (0,0) is illegal: the game is already over.'],
  ] as const)('names the illegal move of %j', ([moves, illegal]) => {
    expect(scoreLine(boardOf('00122'), moves)).toEqual({ illegal });
  });
});
