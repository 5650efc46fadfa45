/**
 * Characters known to fill one cell and never to join a neighbour: Latin, Cyrillic, punctuation, arrows,
 * box drawing, blocks, shapes, stars, suits and Braille. Text made of them needs no Unicode tables.
 */
const NARROW =
  ' -~\\xa0-\\xac\\xae-\\u02ff\\u0400-\\u0482\\u2010-\\u2027\\u2030-\\u205e\\u2190-\\u2319\\u23ce' +
  '\\u2500-\\u25fc\\u2600-\\u2613\\u2616-\\u262f\\u2638-\\u2647\\u2654-\\u267e\\u2690-\\u2692\\u2694-\\u26a0' +
  '\\u270c-\\u2727\\u2729-\\u274b\\u2758-\\u2794\\u2798-\\u27af\\u2800-\\u28ff\\u2b1d-\\u2b4f';

const NOT_NARROW = new RegExp(`[^${NARROW}]`);

export const isNarrow = (text: string): boolean => !NOT_NARROW.test(text);

let segmenter: Intl.Segmenter | undefined;

export function unicodeSegments(text: string): Intl.Segments {
  // Making a segmenter loads ICU data, which would be felt at start-up.
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}
