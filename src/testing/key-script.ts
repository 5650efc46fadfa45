import { normalizeKey } from '../terminal/normalize-key.js';
import { InputError } from '../text/input-error.js';
import { plainText } from '../text/plain-text.js';

export type Step =
  | { readonly type: 'key'; readonly key: string }
  /** Cells count from 1. */
  | { readonly type: 'click' | 'hover'; readonly column: number; readonly row: number }
  | { readonly type: 'wait'; readonly ms: number };

const NAMED_KEYS = ['up', 'down', 'left', 'right', 'enter', 'space', 'tab', 'shift+tab', 'esc', 'backspace'];
/** A terminal sends the same byte for both. */
const CONTROL_TWINS: Record<string, string> = {
  'ctrl+h': 'backspace',
  'ctrl+i': 'tab',
  'ctrl+j': 'enter',
  'ctrl+m': 'enter',
};

function parseToken(token: string): Step {
  if (/^\P{C}$/u.test(token)) return { type: 'key', key: normalizeKey(token) };
  const word = token.toLowerCase();
  if (NAMED_KEYS.includes(word) || /^ctrl\+[a-z]$/.test(word))
    return { type: 'key', key: CONTROL_TWINS[word] ?? word };
  const wait = /^wait:(\d{1,15})$/.exec(word);
  if (wait) return { type: 'wait', ms: Number(wait[1]) };
  const [, type, column, row] = /^(click|hover):([1-9]\d*),([1-9]\d*)$/.exec(word) ?? [];
  if (type === 'click' || type === 'hover') return { type, column: Number(column), row: Number(row) };
  throw new InputError(
    `Unknown token "${plainText(token, 40)}" in the key script.\n` +
      `Tokens: ${NAMED_KEYS.join(' ')}, one character, ctrl+x, click:COLUMN,ROW (from 1), wait:MS`,
  );
}

export const parseKeyScript = (script: string): Step[] => (script.match(/\S+/g) ?? []).map(parseToken);
