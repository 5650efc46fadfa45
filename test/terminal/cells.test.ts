import { expect, test } from 'vitest';
import { parseFrame, parseLine } from '../../src/terminal/cells.js';

const chars = (line: string) => parseLine(line).map(({ char }) => char);

test('reads colours and attributes', () => {
  const [a, b, c] = parseLine('\x1b[1;4;38;2;1;2;3;48;5;196ma\x1b[22;24;2;7;49;92mb\x1b[mc');
  const plain = { bold: false, dim: false, inverse: false, underline: false };
  expect(a?.style).toEqual({
    ...plain,
    bold: true,
    underline: true,
    foreground: '#010203',
    background: '#ff0000',
  });
  expect(b?.style).toEqual({ ...plain, dim: true, inverse: true, foreground: '#00ff00' });
  expect(c?.style).toEqual(plain);
});

test('equal styles are one object, however they were spelled', () => {
  const [first, second] = parseFrame('\x1b[1m\x1b[91ma\n\x1b[38;2;255;0;0;1mb');
  expect(first![0]!.style).toBe(second![0]!.style);
});

test('gives one cell a column', () => {
  expect(chars('a星e\u0301\u200b')).toEqual(['a', '星', '', 'e\u0301']);
});

test('drops every control but SGR', () => {
  expect(chars('a\x1b[2J\x1b]0;title\x07\x1bc\r\x9b\x1b[?25hb\x1b')).toEqual(['a', 'b']);
});
