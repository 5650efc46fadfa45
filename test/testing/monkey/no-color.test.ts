import { expect, test } from 'vitest';
import { EVERYWHERE, runMonkey, TIME_LIMIT_MS } from './monkey.js';

test('a monkey goes everywhere without colour, and breaks nothing', { timeout: TIME_LIMIT_MS }, async () => {
  expect(await runMonkey('no-color', { color: false })).toEqual(EVERYWHERE);
});
