import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../../../src/index.js';
import { boardOf, playLevel } from '../../support/boards.js';

const { popstar } = core;
const pop = (x, y) => ({ type: 'pop', at: { x, y } });

const randomLevels = (check) =>
  fc.assert(
    fc.property(fc.string(), (seed) => {
      const random = core.randomFor(seed, 'player');
      check(
        playLevel({ seed }, (count) => random.below(count)),
        seed,
      );
    }),
    { seed: 2, numRuns: 40 },
  );

test('points, bonus and praise have the values of the rules', () => {
  expect([2, 3, 10, 100].map(core.popPoints)).toEqual([20, 45, 500, 50_000]);
  expect([0, 1, 9, 10, 40].map(core.leftoverBonus)).toEqual([2000, 1980, 380, 0, 0]);
  expect([5, 6, 7, 8, 10, 11, 13, 14, 50].map(core.praiseRank)).toEqual([0, 1, 1, 2, 2, 3, 3, 4, 4]);
});

test('targets rise as the rules say', () => {
  const targets = (...levels) => levels.map((level) => core.levelTarget(core.POPSTAR_TARGETS, level));
  expect(targets(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)).toEqual([
    1000, 3000, 5000, 7500, 10_000, 13_000, 16_000, 19_000, 22_000, 25_000,
  ]);
  expect(targets(11, 20, 21, 30, 31, 40, 41, 100)).toEqual([
    28_500, 60_000, 64_000, 100_000, 104_500, 145_000, 150_000, 445_000,
  ]);
});

test('the bonus counts towards the target, and the score carries over', () => {
  const passed = popstar.apply(popstar.start({ seed: 's', board: boardOf('001') }), pop(0, 0));
  expect(passed).toMatchObject({ score: 2000, bonus: 1980, phase: 'passed' });
  const next = popstar.apply(passed, { type: 'next' });
  expect(next).toMatchObject({ score: 2000, level: 2, target: 3000, phase: 'playing' });
  expect(next.board).toEqual(core.levelBoard('s', 2));
});

test('exactly the target passes, and less does not', () => {
  const start = popstar.start({ seed: 's', board: boardOf('0012121', '3434343') });
  expect(popstar.apply({ ...start, score: 980 }, pop(0, 1))).toMatchObject({ score: 1000, phase: 'passed' });
  expect(popstar.apply({ ...start, score: 975 }, pop(0, 1)).phase).toBe('rescue');
});

test('reaching the target does not end the level', () => {
  const start = popstar.start({ seed: 's', board: boardOf('000001', '000001', '000002') });
  expect(popstar.apply(start, pop(0, 0))).toMatchObject({ score: 1125, phase: 'playing' });
});

test('a board with no move ends at once', () => {
  expect(popstar.start({ seed: 's', board: boardOf('012') })).toMatchObject({ score: 1820, phase: 'passed' });
});

test('an illegal move is a value', () => {
  const start = popstar.start({ seed: 's', board: boardOf('001') });
  expect(popstar.apply(start, pop(2, 0))).toEqual({ illegal: 'no group at 2,0' });
  expect(popstar.apply(start, { type: 'next' })).toEqual({ illegal: 'the level is not passed' });
});

test('stars are conserved, nothing floats and no column is skipped', () => {
  randomLevels((histories) => {
    for (const { state, steps } of histories.slice(1)) {
      const { before, move } = steps.at(-1);
      const expected = core.colorCounts(before.board);
      expected[core.colorAt(before.board, move.at)] -= core.groupAt(before.board, move.at).length;
      expect(core.colorCounts(state.board)).toEqual(expected);
      const rows = core.boardRows(state.board);
      for (let x = 0; x < 10; x++) expect(rows.map((row) => row[x]).join('')).toMatch(/^\.*\d*$/);
      expect(rows.at(-1)).toMatch(/^\d*\.*$/);
    }
  });
});

test('undo restores every earlier state, and redo every later one', () => {
  randomLevels((histories) => {
    let history = histories.at(-1);
    for (const earlier of histories.slice(0, -1).reverse()) {
      history = core.undo(history);
      expect(history.state).toEqual(earlier.state);
    }
    expect(core.undo(history)).toEqual({ illegal: 'nothing to undo' });
    for (const later of histories.slice(1)) {
      history = core.redo(popstar, history);
      expect(history.state).toEqual(later.state);
    }
    expect(core.redo(popstar, history)).toEqual({ illegal: 'nothing to redo' });
  });
});

test('a seed and the encoded moves replay identically', () => {
  randomLevels((histories, seed) => {
    const codes = core.codesOf(popstar, histories.at(-1));
    expect(core.replay(popstar, { seed }, codes)).toEqual(histories.at(-1));
  });
});

test('undo stops at the start of the level, and a new move forgets what was undone', () => {
  const [, first, passed] = playLevel({ seed: 's', board: boardOf('0011') });
  expect(core.undo(core.play(popstar, passed, { type: 'next' }))).toEqual({ illegal: 'nothing to undo' });
  expect(core.play(popstar, core.undo(first), pop(2, 0)).undone).toEqual([]);
});

test('a replay names the move that it refuses', () => {
  expect(core.replay(popstar, { seed: 's', board: boardOf('00112') }, [0, 2])).toEqual({
    illegal: 'move 2: no group at 2,0',
  });
});
