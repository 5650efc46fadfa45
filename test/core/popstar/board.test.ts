import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  boardRows,
  colorCounts,
  groupAt,
  groupsOf,
  hasMove,
  levelBoard,
  randomBoard,
  randomFor,
  removeStars,
} from '../../../src/index.js';
import { boardOf } from '../../support/boards.js';

test('a group is joined by edges, not corners', () => {
  const board = boardOf('010', '001', '120');
  expect(groupAt(board, { x: 0, y: 2 })).toHaveLength(3);
  expect(groupAt(board, { x: 2, y: 0 })).toEqual([]);
  expect(groupsOf(board)).toHaveLength(1);
});

test('an empty cell and a place off the board have no group', () => {
  const board = boardOf('..', '00');
  for (const at of [
    { x: 0, y: 1 },
    { x: 2, y: 0 },
    { x: -1, y: 0 },
    { x: 0.5, y: 0 },
  ])
    expect(groupAt(board, at)).toEqual([]);
});

test('stars fall and empty columns close to the left', () => {
  const board = boardOf('1023', '2004', '3012');
  expect(boardRows(removeStars(board, groupAt(board, { x: 1, y: 0 })))).toEqual(['1.3.', '224.', '312.']);
});

test('a seed and a level give a known board', () => {
  expect(boardRows(levelBoard('popmole', 1))).toMatchInlineSnapshot(`
    [
      "3000003331",
      "2424210200",
      "4220021431",
      "3340021101",
      "4144124303",
      "0032143002",
      "1302303212",
      "3220223413",
      "1143130214",
      "1442213232",
    ]
  `);
  expect(boardRows(levelBoard('popmole', 2))).not.toEqual(boardRows(levelBoard('popmole', 1)));
});

test('a new board always has a move, even where most draws have none', () => {
  fc.assert(
    fc.property(fc.string(), (seed) => {
      expect(hasMove(randomBoard(randomFor(seed), 2, 1, 5))).toBe(true);
    }),
    { seed: 1 },
  );
});

test('colours are drawn evenly', () => {
  const counts = Array.from({ length: 200 }, (_, level) => colorCounts(levelBoard('even', level)));
  for (const color of [0, 1, 2, 3, 4]) {
    expect(Math.abs(counts.reduce((sum, each) => sum + each[color], 0) - 4000)).toBeLessThan(200);
  }
});
