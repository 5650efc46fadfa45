import { to16, to16Against, to256 } from './downsample.js';
import { toRgb, type Rgb } from './palette.js';
import type { Style } from './style.js';
import type { ColorDepth } from './types.js';

/** A style as SGR parameters for one colour depth. A part left at the terminal's default is `''`. */
export interface Pen {
  readonly attributes: string;
  readonly foreground: string;
  readonly background: string;
  /** All three parts: pens that draw alike have the same. */
  readonly id: string;
}

const join = (...parameters: (string | false)[]) => parameters.filter(Boolean).join(';');

export const DEFAULT_PEN: Pen = { attributes: '', foreground: '', background: '', id: '' };

const basicColor = (index: number, base: number) => String(index < 8 ? base + index : base + 52 + index);

function colorParameters(rgb: Rgb | undefined, base: 30 | 40, depth: ColorDepth): string {
  if (!rgb || depth === 'none') return '';
  if (depth === '16') return basicColor(to16(rgb), base);
  return depth === '256' ? `${base + 8};5;${to256(rgb)}` : `${base + 8};2;${rgb.join(';')}`;
}

/** `legible` is for glyphs, which must stand out from their background; two pixels of a picture may merge. */
export function createPen(style: Style, depth: ColorDepth, legible = false): Pen {
  const ink = style.foreground ? toRgb(style.foreground) : undefined;
  const paper = style.background ? toRgb(style.background) : undefined;
  const foreground =
    legible && depth === '16' && ink && paper && style.foreground !== style.background
      ? basicColor(to16Against(ink, paper), 30)
      : colorParameters(ink, 30, depth);
  const background = colorParameters(paper, 40, depth);
  // Many terminals show bold black as grey.
  const bold = style.bold && foreground !== '30';
  const attributes = join(bold && '1', style.dim && '2', style.underline && '4', style.inverse && '7');
  return { attributes, foreground, background, id: join(attributes, foreground, background) };
}

/** The SGR sequence that swaps one pen for another, naming only what differs. */
export function switchPen(from: Pen, to: Pen): string {
  if (from.id === to.id) return '';
  if (to.id === '') return '\x1b[m';
  if (from.attributes !== '' && from.attributes !== to.attributes) return `\x1b[0;${to.id}m`;
  const parameters = join(
    from.attributes !== to.attributes && to.attributes,
    from.foreground !== to.foreground && (to.foreground || '39'),
    from.background !== to.background && (to.background || '49'),
  );
  return `\x1b[${parameters}m`;
}
