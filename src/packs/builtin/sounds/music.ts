import type { Track } from '../../../ui/app/sound.js';
import { bass, chime, hat, kick, lead, pluck, snare } from './instruments.js';
import type { Score } from './score.js';

/** C major at 140 beats a minute, in quavers: a call, and an answer that leads back to it. */
const hall: Score = {
  stepsPerSecond: 14 / 3,
  peak: 0.28,
  parts: [
    {
      instrument: lead,
      level: 1,
      notes: `
        E5 -  G5 E5 C5 -  D5 E5 | C5 -  E5 C5 A4 -  .  .  | A4 C5 F5 -  E5 -  C5 A4 | D5 -  -  B4 G4 -  .  .
        E5 -  G5 E5 C5 -  D5 E5 | A5 -  G5 E5 C5 -  .  .  | F5 E5 D5 -  G5 -  B4 D5 | C5 -  -  .  .  G4 C5 D5`,
    },
    {
      instrument: bass,
      level: 0.9,
      notes: `
        C3 -  .  .  G3 -  .  .  | A2 -  .  .  E3 -  A3 .  | F3 -  .  .  C3 -  .  .  | G2 -  .  .  D3 -  B2 .
        C3 -  .  .  G3 -  .  .  | A2 -  .  .  E3 -  A3 .  | D3 -  .  .  G2 -  .  .  | C3 -  .  G2 C3 .  .  .`,
    },
    { instrument: kick, level: 0.5, notes: 'D3 . . . D3 . . .' },
    { instrument: hat, level: 0.4, notes: '. . x . . . x x' },
  ],
};

/** A minor, a slow waltz at 90 beats a minute, in quavers, with room to think between the phrases. */
const popstar: Score = {
  stepsPerSecond: 3,
  peak: 0.26,
  parts: [
    {
      instrument: chime,
      level: 1,
      notes: `
        E5 -  -  C5 B4 C5 | A4 -  -  -  C5 D5 | E5 -  G5 -  E5 C5 | D5 -  -  -  .  .
        F5 -  -  E5 D5 A4 | C5 -  E5 -  A4 -  | A4 -  C5 -  D5 C5 | B4 -  -  -  .  .`,
    },
    {
      instrument: bass,
      level: 0.7,
      notes: `
        A2 -  E3 -  .  .  | F3 -  C4 -  .  .  | C3 -  G3 -  .  .  | G2 -  D3 -  B3 -
        D3 -  A3 -  .  .  | A2 -  E3 -  .  .  | F3 -  A3 -  .  .  | E3 -  B3 -  G3 -`,
    },
    { instrument: hat, level: 0.2, notes: '. . x . x .' },
  ],
};

/** F major, a jig at 130 beats a minute, in triplets, over an oom-pah bass. */
const mole: Score = {
  stepsPerSecond: 6.5,
  peak: 0.28,
  parts: [
    {
      instrument: pluck,
      level: 1,
      notes: `
        F5 .  C5 A4 .  C5 F5 .  G5 A5 -  .  | Bb5 . F5 D5 .  F5 A5 .  F5 C5 -  .
        G5 .  E5 C5 .  E5 G5 A5 Bb5 A5 . F5 | G5 .  D5 F5 .  D5 C5 -  .  .  .  C5
        F5 .  C5 A4 .  C5 F5 .  G5 A5 -  .  | Bb5 . F5 D5 .  F5 A5 .  F5 C5 -  .
        D5 E5 F5 G5 .  D5 E5 .  C5 G5 .  E5 | F5 .  C5 A4 .  C5 F4 -  .  .  .  C5`,
    },
    {
      instrument: bass,
      level: 0.9,
      notes: `
        F3 .  .  C3 .  .  F3 .  .  C3 .  .  | Bb2 . .  F3 .  .  F3 .  .  A2 .  .
        C3 .  .  G3 .  .  E3 .  .  F3 .  .  | G2 .  .  B2 .  .  C3 .  D3 E3 .  .
        F3 .  .  C3 .  .  F3 .  .  C3 .  .  | Bb2 . .  F3 .  .  F3 .  .  A2 .  .
        Bb2 . .  G2 .  .  C3 .  .  E3 .  .  | F3 .  .  C3 .  .  F3 .  .  .  .  .`,
    },
    { instrument: kick, level: 0.5, notes: 'D3 . . . . .' },
    { instrument: snare, level: 0.25, notes: '. . . x . .' },
    { instrument: hat, level: 0.3, notes: '. . x . . x' },
  ],
};

export const MUSIC: Record<Track, Score> = { hall, popstar, mole };
