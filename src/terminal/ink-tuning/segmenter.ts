import { isNarrow, unicodeSegments } from '../graphemes.js';
import { stripSgr } from './sanitize-ansi.js';

/** Stands in for the `Intl.Segmenter` that `slice-ansi` would make as it loads. */
export const segmenter = {
  segment(text: string) {
    if (!isNarrow(stripSgr(text))) return unicodeSegments(text);
    const segments = text.split('').map((segment, index) => ({ segment, index }));
    return Object.assign(segments, { containing: (index: number) => segments[index] });
  },
};
