import { BoundedCache } from '../bounded-cache.js';
import stringWidth from './string-width.js';

interface Dimensions {
  readonly width: number;
  readonly height: number;
}

const cache = new BoundedCache<string, Dimensions>(512);

function measure(text: string): Dimensions {
  const lines = text === '' ? [] : text.split('\n');
  return { width: Math.max(0, ...lines.map((line) => stringWidth(line))), height: lines.length };
}

/** Replaces Ink's module of this name, which keeps every string it has ever measured. */
export default function measureText(text: string): Dimensions {
  return cache.get(text, measure);
}
