import { expect, test } from 'vitest';
import { plainText } from '../../src/text/plain-text.js';

test.each([
  ['keeps ordinary text', 'Zoë 星', 'Zoë 星'],
  ['joins lines', 'a\r\nb\tc\u2028d', 'a b c d'],
  ['disarms escape sequences', '\x1b[2J\x9b0m\x07', '?[2J?0m?'],
  ['removes direction and width controls', 'a\u202eb\u2066c\u200bd', 'abcd'],
  ['replaces half a surrogate pair', 'a\ud800', 'a?'],
])('%s', (_, text, plain) => {
  expect(plainText(text)).toBe(plain);
});

test('shortens by whole characters, to the length asked for', () => {
  expect(plainText('𝄞'.repeat(5), 5)).toBe('𝄞'.repeat(5));
  expect(plainText('𝄞'.repeat(6), 5)).toBe('𝄞𝄞...');
  expect(plainText('abcdef', 2)).toBe('..');
});
