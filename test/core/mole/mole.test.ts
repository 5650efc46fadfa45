import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../../../src/index.js';

const { mole, advance, animalAt } = core;
const start = (seed = 's', mode = 'easy') => mole.start({ seed, mode });
const holes = (state) => Array.from({ length: 9 }, (_, hole) => animalAt(state, hole));

test.each([
  ['mole', 0, 100],
  ['bandit', 100, 600],
  ['lucky', 0, 200],
  ['lucky', 104, 124],
  ['lucky', 2500, 3000],
  ['friend', 350, 250],
  ['friend', 50, 0],
  ['rabbit', 625, 312],
])('a %s turns %i into %i', (animal, before, after) => {
  expect(core.scoreAfterHit(animal, before)).toBe(after);
});

test('three seconds of countdown, then sixty of play', () => {
  const at = (ms) => advance(start(), ms);
  expect([0, 2999, 3000, 62_999, 63_000].map((ms) => at(ms).phase)).toEqual([
    'countdown',
    'countdown',
    'playing',
    'playing',
    'lost',
  ]);
  expect([0, 3000, 3001, 99_000].map((ms) => core.remainingMs(at(ms)))).toEqual([60_000, 60_000, 59_999, 0]);
});

test('a seed gives known waves, each 2083 ms long', () => {
  expect([3000, 5083].map((ms) => holes(advance(start('popmole'), ms)).join())).toMatchInlineSnapshot(`
    [
      ",,bandit,,,,lucky,rabbit,",
      "mole,,,,rabbit,bandit,,friend,",
    ]
  `);
  expect(holes(advance(start('popmole'), 5082))).toEqual(holes(advance(start('popmole'), 3000)));
});

test('an animal can be hit once, and only while the round runs', () => {
  const { hole } = start().visits.find(({ animal, from }) => from === 0 && !core.isHarmful(animal));
  expect(mole.apply(start(), { wait: 2999, hole }).score).toBe(0);
  const hit = mole.apply(start(), { wait: 3000, hole });
  expect(hit.score).toBeGreaterThan(0);
  expect(animalAt(hit, hole)).toBeNull();
  expect(mole.apply(hit, { wait: 10, hole }).score).toBe(hit.score);
  expect(mole.apply(hit, { wait: 60_000, hole: hit.visits.at(-1).hole }).whacks).toHaveLength(1);
});

test.each([
  ['easy', 1000],
  ['normal', 2500],
  ['hard', 5000],
])('%s is won above %i', (mode, target) => {
  const end = (score) => advance({ ...start('s', mode), score }, 63_000).phase;
  expect([end(target), end(target + 1)]).toEqual(['lost', 'won']);
});

test('every hole and every animal comes up, one to five at a time', () => {
  fc.assert(
    fc.property(fc.string(), (seed) => {
      const { visits } = start(seed);
      expect(new Set(visits.map(({ hole }) => hole)).size).toBe(9);
      expect(new Set(visits.map(({ animal }) => animal)).size).toBe(5);
      for (let wave = 0; wave < 29; wave++) {
        const up = visits.filter(({ from }) => from === wave * 2083).map(({ hole }) => hole);
        expect([1, 2, 3, 4, 5]).toContain(up.length);
        expect(new Set(up).size).toBe(up.length);
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('any whacks replay to the same state, and the score never falls below 0', () => {
  const moves = fc.array(fc.record({ wait: fc.nat(900), hole: fc.nat(8) }), { minLength: 20, maxLength: 60 });
  fc.assert(
    fc.property(fc.string(), moves, (seed, whacks) => {
      let state = start(seed);
      for (const move of whacks) {
        state = mole.apply(state, move);
        expect(state.score).toBeGreaterThanOrEqual(0);
      }
      const codes = whacks.map((move) => mole.encode(move));
      expect(core.replay(mole, { seed, mode: 'easy' }, codes).state).toEqual(state);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('moves that make no sense are refused', () => {
  expect(mole.apply(start(), { wait: -1, hole: 0 })).toEqual({ illegal: 'cannot wait -1 ms' });
  expect(mole.apply(start(), { wait: 0, hole: 9 })).toEqual({ illegal: 'there is no hole 9' });
  expect(mole.apply(advance(start(), 63_000), { wait: 0, hole: 0 })).toEqual({
    illegal: 'the round is over',
  });
});
