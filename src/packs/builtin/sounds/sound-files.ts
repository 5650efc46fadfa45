import { encodeWav } from '../../../audio/encode-wav.js';
import { EFFECTS } from './effects.js';
import { MUSIC } from './music.js';
import type { Score } from './score.js';
import { synthesise } from './synthesise.js';

const render = (score: Score, loop: boolean) => encodeWav(synthesise(score, { sampleRate: 22_050, loop }));

/** Every built-in sound as a WAV file, by file name. */
export function soundFiles(): Map<string, Uint8Array> {
  return new Map([
    ...Object.entries(EFFECTS).map(([name, score]) => [`${name}.wav`, render(score, false)] as const),
    ...Object.entries(MUSIC).map(([name, score]) => [`music-${name}.wav`, render(score, true)] as const),
  ]);
}
