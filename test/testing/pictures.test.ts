import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawPictures } from '../../docs/pictures/pictures.js';

test("the README's pictures are up to date", async () => {
  const pictures = await drawPictures();
  const stale = pictures.filter(({ file, svg }) => readFileSync(file, 'utf8') !== svg);
  expect(
    stale.map(({ file }) => file.pathname),
    'Run: npm run pictures',
  ).toEqual([]);
});
