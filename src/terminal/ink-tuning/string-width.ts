import type StringWidth from 'string-width';
import { isNarrow } from '../graphemes.js';
import { stripSgr } from './sanitize-ansi.js';

/** Replaces `string-width`, whose segmenter and Unicode patterns are set up only for text that needs them. */
export default function stringWidth(...[text, options]: Parameters<typeof StringWidth>): number {
  const visible = stripSgr(text);
  if (!options && isNarrow(visible)) return visible.length;
  return (require('string-width') as { default: typeof StringWidth }).default(text, options);
}
