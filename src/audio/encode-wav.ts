import type { Clip } from './protocol.js';

const HEADER_BYTES = 44;

/** A 16-bit PCM WAV file, the one format that every player reads. */
export function encodeWav({ sampleRate, channels, samples }: Clip): Uint8Array {
  const file = Buffer.alloc(HEADER_BYTES + samples.byteLength);
  file.write('RIFF', 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write('WAVEfmt ', 8);
  file.writeUInt32LE(16, 16); // Size of the format chunk
  file.writeUInt16LE(1, 20); // PCM
  file.writeUInt16LE(channels, 22);
  file.writeUInt32LE(sampleRate, 24);
  file.writeUInt32LE(sampleRate * channels * 2, 28);
  file.writeUInt16LE(channels * 2, 32);
  file.writeUInt16LE(16, 34);
  file.write('data', 36);
  file.writeUInt32LE(samples.byteLength, 40);
  const data = new DataView(file.buffer, file.byteOffset + HEADER_BYTES);
  samples.forEach((sample, i) => data.setInt16(i * 2, sample, true));
  return file;
}
