import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boardRows, colorCounts, hasMove, popstar, randomFor } from '../../../src/index.js';
import { shuffleStars } from '../../../src/core/popstar/props.js';
import { boardOf } from '../../support/boards.js';

const start = (...rows) => popstar.start({ seed: 's', board: boardOf(...rows) });
const stuck = () => start('010101', '232323');
const at = { x: 0, y: 0 };

test('the hammer removes one star for no points, once', () => {
  const state = popstar.apply(start('10', '20', '01'), { type: 'hammer', at });
  expect([boardRows(state.board), state.score, state.props]).toEqual([
    ['.0', '10', '21'],
    0,
    ['brush', 'shuffle'],
  ]);
  expect(popstar.apply(state, { type: 'hammer', at })).toEqual({ illegal: 'no hammer left' });
});

test('the brush recolours one star, to another colour', () => {
  expect(boardRows(popstar.apply(start('100'), { type: 'brush', at, color: 0 }).board)).toEqual(['000']);
  expect(popstar.apply(start('100'), { type: 'brush', at, color: 1 })).toHaveProperty('illegal');
  expect(popstar.apply(start('100'), { type: 'brush', at, color: 5 })).toHaveProperty('illegal');
  expect(popstar.apply(start('.00', '100'), { type: 'brush', at: { x: 0, y: 1 }, color: 0 })).toEqual({
    illegal: 'there is no star here',
  });
});

test('a shuffle keeps the stars and the outline, and gives a move where the colours allow one', () => {
  const columns = fc.array(fc.array(fc.nat(4), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(columns, fc.string(), (columns, seed) => {
      const board = { width: columns.length, height: 3, columns };
      const shuffled = shuffleStars(board, randomFor(seed));
      expect(colorCounts(shuffled)).toEqual(colorCounts(board));
      expect(shuffled.columns.map(({ length }) => length)).toEqual(columns.map(({ length }) => length));
      expect(hasMove(shuffled)).toBe(colorCounts(board).some((count) => count > 1));
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('a run about to be lost offers its props first', () => {
  expect(stuck().phase).toBe('rescue');
  expect(popstar.apply(stuck(), { type: 'shuffle' }).phase).toBe('playing');
  expect(popstar.apply(stuck(), { type: 'concede' }).phase).toBe('over');
  expect(
    popstar.apply({ ...start('0010101', '3232323'), props: [] }, { type: 'pop', at: { x: 0, y: 1 } }).phase,
  ).toBe('over');
});

test('a prop takes the bonus back until the level ends again', () => {
  const rescue = start('010101010');
  expect(rescue).toMatchObject({ phase: 'rescue', score: 380 });
  expect(popstar.apply(rescue, { type: 'hammer', at })).toMatchObject({ phase: 'rescue', score: 720 });
  expect(popstar.apply(rescue, { type: 'brush', at, color: 1 })).toMatchObject({
    phase: 'playing',
    score: 0,
  });
});

test('a spent prop stays spent on the next level', () => {
  const passed = popstar.apply(start('00'), { type: 'hammer', at });
  expect(popstar.apply(passed, { type: 'next' })).toMatchObject({ level: 2, props: ['brush', 'shuffle'] });
});

test('every move has a number of its own', () => {
  const moves = Array.from({ length: 900 }, (_, code) => [code, popstar.decode(code)]).filter(
    ([, move]) => !move.illegal,
  );
  expect(moves).toHaveLength(703);
  for (const [code, move] of moves) expect(popstar.encode(move)).toBe(code);
});
