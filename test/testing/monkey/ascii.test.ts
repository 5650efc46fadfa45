import { expect, test } from 'vitest';
import { EVERYWHERE, runMonkey, TIME_LIMIT_MS } from './monkey.js';

test('a monkey goes everywhere in ASCII, and breaks nothing', { timeout: TIME_LIMIT_MS }, async () => {
  expect(await runMonkey('ascii', { ascii: true })).toEqual(EVERYWHERE);
});
