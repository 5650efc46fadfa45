import type { Clip } from '../protocol.js';

const FADE_MS = 5;

const frameCount = ({ samples, channels }: Clip): number => Math.floor(samples.length / channels);

export const durationMs = (clip: Clip): number => (frameCount(clip) * 1000) / clip.sampleRate;

export const isPlayable = (clip: Clip): boolean => durationMs(clip) > 0 && durationMs(clip) < Infinity;

export const atVolume = (clip: Clip, volume: number): Clip => ({
  ...clip,
  samples: clip.samples.map((sample) => Math.round(sample * volume)),
});

/** The loop from `fromMs` on, repeated up to the first seam that is at least `minimumMs` away. */
export function unroll(loop: Clip, fromMs: number, minimumMs: number): Clip {
  const { channels, sampleRate } = loop;
  const toFrames = (ms: number) => Math.round((ms * sampleRate) / 1000);
  const lapFrames = frameCount(loop);
  const first = toFrames(fromMs) % lapFrames;
  const laps = Math.ceil((first + toFrames(minimumMs)) / lapFrames);

  const lap = loop.samples.subarray(0, lapFrames * channels);
  const whole = new Int16Array(laps * lap.length);
  for (let i = 0; i < laps; i++) whole.set(lap, i * lap.length);

  const samples = whole.subarray(first * channels);
  // Starting in the middle of a wave would click.
  const fade = first > 0 ? toFrames(FADE_MS) * channels : 0;
  samples.set(samples.subarray(0, fade).map((sample, i) => (sample * i) / fade));
  return { sampleRate, channels, samples };
}
