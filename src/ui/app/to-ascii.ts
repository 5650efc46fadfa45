import stringWidth from 'string-width';

const STAND_INS = Object.entries({
  '+': '╭╮╰╯',
  '-': '─−–·',
  '|': '│',
  '#': '█▇▆',
  '=': '▅▄▃',
  _: '▂▁',
  '.': '░…',
  '<': '←‹',
  '>': '→›▸',
  '^': '↑',
  v: '↓',
  x: '×',
  '/': '÷',
  '*': '★',
  o: '☆',
  '~': '♪',
});

/** Replaces all that is not ASCII, keeping every column in its place. */
export const toAscii = (frame: string): string =>
  frame.replace(
    /[^\0-\x7f]/gu,
    (character) =>
      STAND_INS.find(([, originals]) => originals.includes(character))?.[0] ??
      '?'.repeat(stringWidth(character)),
  );
