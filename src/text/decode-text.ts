/** Bytes 0x80 to 0x9f. Some releases of Node decode `windows-1252` as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes a text file however it was saved. The result has no byte-order mark and only `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte);
  // UTF-32LE goes first because its mark begins with that of UTF-16LE.
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(0xff, 0xfe)) return decodeUtf16(bytes, true);
  if (startsWith(0xfe, 0xff)) return decodeUtf16(bytes, false);
  if (startsWith(0xef, 0xbb, 0xbf)) return new TextDecoder().decode(bytes);

  // Without a mark, UTF-16 shows in the zero that accompanies every ASCII character.
  const evenZeros = countZeros(bytes, 0);
  const oddZeros = countZeros(bytes, 1);
  if (Math.abs(oddZeros - evenZeros) > bytes.length / 8) return decodeUtf16(bytes, oddZeros > evenZeros);

  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

function countZeros(bytes: Uint8Array, start: number): number {
  let count = 0;
  for (let index = start; index < bytes.length; index += 2) if (bytes[index] === 0) count++;
  return count;
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Infinity;
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}
