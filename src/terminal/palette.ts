export type Rgb = readonly [red: number, green: number, blue: number];

/** xterm's defaults; every terminal theme has its own. */
// prettier-ignore
const BASIC_COLORS = [
  '#000000', '#cd0000', '#00cd00', '#cdcd00', '#0000ee', '#cd00cd', '#00cdcd', '#e5e5e5',
  '#7f7f7f', '#ff0000', '#00ff00', '#ffff00', '#5c5cff', '#ff00ff', '#00ffff', '#ffffff',
];

export function toHex([red, green, blue]: Rgb): string {
  const value = ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255);
  return `#${value.toString(16).padStart(6, '0')}`;
}

export function toRgb(hex: string): Rgb {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** An entry of the 256-colour palette: 16 basic colours, a 6×6×6 cube, then 24 greys. */
export function paletteColor(index: number): string {
  const basic = BASIC_COLORS[index];
  if (basic) return basic;
  if (index >= 232) {
    const grey = 8 + 10 * (index - 232);
    return toHex([grey, grey, grey]);
  }
  const channel = (weight: number) => {
    const step = Math.floor((index - 16) / weight) % 6;
    return step === 0 ? 0 : 55 + 40 * step;
  };
  return toHex([channel(36), channel(6), channel(1)]);
}

/** How bright a colour looks, from 0 to 255. */
export const lumaOf = ([red, green, blue]: Rgb): number => 0.299 * red + 0.587 * green + 0.114 * blue;
