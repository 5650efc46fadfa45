import measureText from './measure-text.js';

/** Replaces `widest-line`. Ink asks on every frame, about text that layout has already measured. */
export default function widestLine(text: string): number {
  return measureText(text).width;
}
