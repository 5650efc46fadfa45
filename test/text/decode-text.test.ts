import { expect, test } from 'vitest';
import { decodeText } from '../../src/text/decode-text.js';

const TEXT = 'Café 星 𝄞\n012\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)!).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-32LE with a mark', utf32(`\ufeff${TEXT}`)],
  ['UTF-32BE with a mark', utf32(`\ufeff${TEXT}`).swap32()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('reads what is not UTF-8 as Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x41, 0xe9, 0x80, 0x9f, 0xa0, 0x94))).toBe('“Aé€Ÿ\u00a0”');
});

test('marks a character that is cut short', () => {
  expect(decodeText(utf32('\ufeffab').subarray(0, 10))).toBe('a\ufffd');
});
