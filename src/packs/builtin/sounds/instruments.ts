import type { Instrument } from './score.js';

// The chip waves cut down to their first few harmonics: the character without the harshness or aliasing.
const SINE = [1];
const TRIANGLE = [1, 0, -1 / 9, 0, 1 / 25];
const SQUARE = [1, 0, 0.28, 0, 0.1];
const PULSE = [1, 0.5, 0.2, 0, -0.08];

export const lead: Instrument = { timbre: SQUARE, decay: 0.3, gate: 0.85 };
export const pluck: Instrument = { timbre: PULSE, decay: 0.13, gate: 0.7 };
export const chime: Instrument = { timbre: [1, 0.15, 0, 0.06], decay: 0.32, gate: 1 };
export const bass: Instrument = { timbre: [1, 0.35, -0.15], decay: 0.3, gate: 0.75 };
export const blip: Instrument = { timbre: TRIANGLE, decay: 0.05, gate: 1 };
export const bubble: Instrument = { timbre: SINE, decay: 0.06, gate: 1, slide: 14 };
export const groan: Instrument = { timbre: PULSE, decay: 0.2, gate: 0.9, slide: -4 };
export const kick: Instrument = { timbre: SINE, decay: 0.04, gate: 0.5, slide: -14 };
export const snare: Instrument = { timbre: 'noise', decay: 0.025, gate: 0.4 };
export const hat: Instrument = { timbre: 'noise', decay: 0.008, gate: 0.15 };
