import { graphemes } from '../graphemes.js';

/** Stands in for the `Intl.Segmenter` that `slice-ansi` would make as it loads. */
export const segmenter = {
  *segment(text: string): Generator<{ segment: string; index: number }> {
    let index = 0;
    for (const segment of graphemes(text)) {
      yield { segment, index };
      index += segment.length;
    }
  },
};
