import type { Clip } from '../../../audio/protocol.js';
import { parseNotes, type Instrument, type Score } from './score.js';

const ATTACK_SECONDS = 0.004;
const RELEASE_SECONDS = 0.012;
/** Only the high byte of a sample is used, as on an 8-bit console, which lets the files compress. */
const QUANTUM = 256;

/** The 15-bit shift register of console sound chips. Differences are taken, which removes its rumble. */
function noise(): () => number {
  let register = 0x4a35;
  return () => {
    const before = register & 1;
    register = (register >> 1) | (((register ^ (register >> 1)) & 1) << 14);
    return (register & 1) - before;
  };
}

function tone(harmonics: readonly number[], sampleRate: number): (hertz: number) => number {
  let phase = 0;
  return (hertz) => {
    phase += (2 * Math.PI * hertz) / sampleRate;
    const audible = harmonics.slice(0, Math.floor(sampleRate / 2 / hertz));
    return audible.reduce((sum, strength, i) => sum + strength * Math.sin((i + 1) * phase), 0);
  };
}

/** Every note starts and ends at zero, so neither an effect's ends nor a loop's seam can click. */
function renderNote(instrument: Instrument, hertz: number, written: number, sampleRate: number) {
  const { timbre, decay, gate, slide = 0 } = instrument;
  const wave = timbre === 'noise' ? noise() : tone(timbre, sampleRate);
  const length = Math.floor(written * gate * sampleRate);
  return Float64Array.from({ length }, (_, i) => {
    const [elapsed, left] = [i / sampleRate, (length - 1 - i) / sampleRate];
    const envelope =
      Math.min(1, elapsed / ATTACK_SECONDS, left / RELEASE_SECONDS) * Math.exp(-elapsed / decay);
    return envelope * wave(hertz * 2 ** ((slide * i) / length / 12));
  });
}

export function synthesise(score: Score, { sampleRate, loop }: { sampleRate: number; loop: boolean }): Clip {
  const parts = score.parts.map((part) => ({ ...part, ...parseNotes(part.notes) }));
  const totalSteps = Math.max(...parts.map(({ steps }) => steps));
  const frameAt = (step: number) => Math.round((step * sampleRate) / score.stepsPerSecond);
  const mix = new Float64Array(frameAt(totalSteps));

  for (const { instrument, level, steps, notes } of parts) {
    if (loop && totalSteps % steps !== 0) throw new Error(`${steps} steps do not fit into ${totalSteps}`);
    for (let start = 0; start < (loop ? totalSteps : steps); start += steps) {
      for (const note of notes) {
        const first = frameAt(start + note.step);
        renderNote(instrument, note.hertz, note.steps / score.stepsPerSecond, sampleRate).forEach(
          (value, i) => (mix[first + i] = (mix[first + i] ?? 0) + value * level),
        );
      }
    }
  }

  const loudest = mix.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const gain = (score.peak * 32768) / loudest;
  const samples = Int16Array.from(mix, (value) => Math.round((value * gain) / QUANTUM) * QUANTUM);
  return { sampleRate, channels: 1, samples };
}
