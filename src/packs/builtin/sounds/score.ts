export interface Instrument {
  /** The strength of each harmonic, from the fundamental up. */
  readonly timbre: readonly number[] | 'noise';
  /** Seconds in which a note fades to about a third. */
  readonly decay: number;
  /** The part of its written length for which a note is held. */
  readonly gate: number;
  /** Semitones by which the pitch moves during a note. */
  readonly slide?: number;
}

export interface Part {
  readonly instrument: Instrument;
  readonly level: number;
  /**
   * A word a step: a pitch such as `C4`, `F#5` or `Bb2`, `x` for a beat without one, `-` to hold the note
   * and `.` to rest. Bar lines are for the reader. In a loop, a short part repeats.
   */
  readonly notes: string;
}

export interface Score {
  readonly stepsPerSecond: number;
  /** The loudest sample, as a part of full scale. */
  readonly peak: number;
  readonly parts: readonly Part[];
}

export interface Note {
  readonly step: number;
  steps: number;
  readonly hertz: number;
}

const SEMITONES = 'C.D.EF.G.A.B';

function hertzOf(word: string): number {
  if (word === 'x') return 0;
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(word) ?? [];
  if (!letter) throw new Error(`"${word}" is not a note`);
  const shift = accidental === '#' ? 1 : accidental === 'b' ? -1 : 0;
  const fromA4 = (Number(octave) - 4) * 12 + SEMITONES.indexOf(letter) + shift - 9;
  return 440 * 2 ** (fromA4 / 12);
}

export function parseNotes(text: string): { steps: number; notes: Note[] } {
  const words = text.match(/[^\s|]+/g) ?? [];
  const notes: Note[] = [];
  words.forEach((word, step) => {
    if (word === '.') return;
    if (word !== '-') return void notes.push({ step, steps: 1, hertz: hertzOf(word) });
    const held = notes.at(-1);
    if (!held || held.step + held.steps !== step) throw new Error(`Step ${step + 1} has no note to hold`);
    held.steps++;
  });
  return { steps: words.length, notes };
}
