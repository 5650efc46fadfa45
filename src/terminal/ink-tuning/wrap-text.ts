import cliTruncate from 'cli-truncate';
import wrapAnsi from 'wrap-ansi';
import { BoundedCache } from '../bounded-cache.js';

const cache = new BoundedCache<string, string>(256);

function wrap(text: string, width: number, mode: string): string {
  if (mode === 'wrap') return wrapAnsi(text, width, { trim: false, hard: true });
  if (!mode.startsWith('truncate')) return text;
  const position = mode === 'truncate-middle' ? 'middle' : mode === 'truncate-start' ? 'start' : 'end';
  return cliTruncate(text, width, { position });
}

/** Replaces Ink's module of this name, which keeps every string it has ever wrapped. */
export default function wrapText(text: string, width: number, mode: string): string {
  return cache.get(`${width} ${mode} ${text}`, () => wrap(text, width, mode));
}
