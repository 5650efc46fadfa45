export type Rgb = readonly [number, number, number];

export function toRgb(color: string): Rgb {
  const value = Number.parseInt(color.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** The colour `amount` of the way from one to the other. */
export function mix(from: string, to: string, amount: number): string {
  const target = toRgb(to);
  const channels = toRgb(from).map((value, index) => Math.round(value + (target[index]! - value) * amount));
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function luma(color: string): number {
  const [red, green, blue] = toRgb(color);
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** A shade of `background` that can be read on it. */
export const inkOn = (background: string): string =>
  luma(background) > 100 ? mix(background, '#000000', 0.75) : mix(background, '#ffffff', 0.9);
