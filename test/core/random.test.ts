import { expect, test } from 'vitest';
import { randomFor, shortSeed } from '../../src/core/random.js';

const draws = (random, limit = 1000, count = 6) => Array.from({ length: count }, () => random.below(limit));

test('a known seed gives known draws', () => {
  expect(draws(randomFor('popmole', 'board', 1))).toMatchInlineSnapshot(`
    [
      317,
      360,
      797,
      223,
      163,
      833,
    ]
  `);
});

test('seeds and purposes give streams of their own', () => {
  const streams = [['a'], ['A'], [''], ['星'], ['a', 1], ['a', 2], ['a1']].map(([seed, ...purpose]) =>
    draws(randomFor(seed, ...purpose)).join(),
  );
  expect(new Set(streams).size).toBe(streams.length);
});

test('draws are even', () => {
  const all = draws(randomFor('even'), 5, 50_000);
  for (const value of [0, 1, 2, 3, 4]) {
    expect(Math.abs(all.filter((draw) => draw === value).length - 10_000)).toBeLessThan(300);
  }
});

test('a shuffle can give every order', () => {
  const random = randomFor('orders');
  const orders = new Set(Array.from({ length: 200 }, () => random.shuffle([1, 2, 3]).join('')));
  expect([...orders].sort()).toEqual(['123', '132', '213', '231', '312', '321']);
});

test('a long seed and its short form give the same draws', () => {
  const seed = 'long '.repeat(1000);
  expect(shortSeed(seed).length).toBeLessThan(30);
  expect(draws(randomFor(shortSeed(seed)))).toEqual(draws(randomFor(seed)));
  expect(shortSeed(`${seed}!`)).not.toBe(shortSeed(seed));
});
