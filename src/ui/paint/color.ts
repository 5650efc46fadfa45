import { lumaOf, toHex, toRgb } from '../../terminal/palette.js';

/** The colour `amount` of the way from one to the other. */
export function mix(from: string, to: string, amount: number): string {
  const [start, end] = [toRgb(from), toRgb(to)];
  const channel = (index: 0 | 1 | 2) => Math.round(start[index] + (end[index] - start[index]) * amount);
  return toHex([channel(0), channel(1), channel(2)]);
}

export const luma = (color: string): number => lumaOf(toRgb(color));

/** A shade of `background` that can be read on it. */
export const inkOn = (background: string): string =>
  luma(background) > 100 ? mix(background, '#000000', 0.75) : mix(background, '#ffffff', 0.9);
