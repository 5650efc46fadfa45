import { toRgb } from '../../src/terminal/palette.js';

type Matrix = readonly (readonly number[])[];

/** Machado, Oliveira and Fernandes (2009) at severity 1. They apply to linear RGB. */
export const DEFICIENCIES = {
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
} satisfies Record<string, Matrix>;

export type Deficiency = keyof typeof DEFICIENCIES;

const RGB_TO_CONES: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_OKLAB: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, x, i) => sum + x * b[i]!, 0);
const apply = (matrix: Matrix, vector: readonly number[]) => matrix.map((row) => dot(row, vector));
const linear = (hex: string) =>
  toRgb(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));

function oklab(hex: string, deficiency?: Deficiency): number[] {
  const seen = deficiency ? apply(DEFICIENCIES[deficiency], linear(hex)) : linear(hex);
  const shown = seen.map((value) => Math.min(1, Math.max(0, value)));
  return apply(CONES_TO_OKLAB, apply(RGB_TO_CONES, shown).map(Math.cbrt));
}

/** The Oklab distance of the two most alike colours: black to white is 100, and about 2 can just be seen. */
export function leastDistance(colors: readonly string[], deficiency?: Deficiency): number {
  const points = colors.map((color) => oklab(color, deficiency));
  const distances = points.flatMap((a, index) =>
    points.slice(0, index).map((b) => 100 * Math.hypot(...a.map((value, axis) => value - b[axis]!))),
  );
  return Math.min(...distances);
}

/** The contrast ratio of WCAG 2. */
export function contrast(a: string, b: string): number {
  const levels = [a, b].map((color) => dot([0.2126, 0.7152, 0.0722], linear(color)) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
