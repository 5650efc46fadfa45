import type { PixelArt } from './pixel-art.js';

const mole = {
  o: '#8f5a32',
  b: '#b9814b',
  l: '#d6a36b',
  m: '#f0cfa0',
  k: '#2a1712',
  w: '#ffffff',
  p: '#ff8fb0',
  n: '#e8507f',
  c: '#e9a58c',
  t: '#f0405a',
};
const bandit = {
  o: '#7562ab',
  b: '#9d8fc9',
  l: '#c0b5e3',
  k: '#281a48',
  w: '#ffffff',
  p: '#ff8fb0',
  n: '#e8507f',
  c: '#c9a5d6',
  t: '#f0405a',
  y: '#ffc82e',
};
const lucky = {
  o: '#d99512',
  b: '#ffc82e',
  l: '#ffe680',
  k: '#4a2408',
  w: '#ffffff',
  n: '#e8507f',
  c: '#f2ae55',
  t: '#f0405a',
  y: '#f5b400',
  r: '#b3122e',
  g: '#2fbfd9',
};
const friend = { o: '#3d9bdc', b: '#86d2f7', m: '#e2f6ff', k: '#14284a', p: '#ff9fc0', t: '#f0405a' };
const rabbit = { o: '#e388ac', b: '#fff1f5', p: '#ffa9c6', k: '#45152f', n: '#e8507f', t: '#f0405a' };

/** The animals at 8×6, for small terminals. With no room for crosses, knocked-out eyes are dashes. */
// prettier-ignore
export const smallAnimals: Record<string, PixelArt> = {
  'mole-small': {
    palette: mole,
    rows: [
      '..oooo..',
      '.ollbbo.',
      'obkbbkbo',
      'obmnnmbo',
      'obmkkmbo',
      'ccbwwbcc',
    ],
    ascii: [
      ' .---. ',
      '( o.o )',
      'm \'U\' m',
    ],
  },
  'mole-hit-small': {
    palette: mole,
    rows: [
      '........',
      '...pp...',
      '.oonnoo.',
      'okkbbkko',
      'obbppbbo',
      'cckttkcc',
    ],
    ascii: [
      '  _^_  ',
      '( x.x )',
      'm_ U _m',
    ],
  },
  'bandit-small': {
    palette: bandit,
    rows: [
      '..oooo..',
      '.ollbbo.',
      'okkkkkko',
      'okwkkwko',
      'obkppkbo',
      'ccbwybcc',
    ],
    ascii: [
      ' .---. ',
      '(#o#o#)',
      'm \\$/ m',
    ],
  },
  'bandit-hit-small': {
    palette: bandit,
    rows: [
      '........',
      '...pp...',
      '.oonnoo.',
      'okkkkkko',
      'owwkkwwo',
      'cckttkcc',
    ],
    ascii: [
      '  _^_  ',
      '(#x#x#)',
      'm_ U _m',
    ],
  },
  'lucky-small': {
    palette: lucky,
    rows: [
      '.y.yy.y.',
      '.yyggyy.',
      '.orrrro.',
      'obllllbo',
      'obknnkbo',
      'ccbwwbcc',
    ],
    ascii: [
      ' \\WWW/ ',
      '( ^.^ )',
      'm \'U\' m',
    ],
  },
  'lucky-hit-small': {
    palette: lucky,
    rows: [
      '....y.y.',
      '....ygyy',
      '.ooorro.',
      'okkllkko',
      'obbnnbbo',
      'cckttkcc',
    ],
    ascii: [
      '  _\\WW/',
      '( x.x )',
      'm_ U _m',
    ],
  },
  'friend-small': {
    palette: friend,
    rows: [
      'o......o',
      'opo..opo',
      'obbbbbbo',
      'obkbbkbo',
      'obmppmbo',
      '.obmmbo.',
    ],
    ascii: [
      ' /\\_/\\ ',
      '=(^.^)=',
      ' ( <3) ',
    ],
  },
  'friend-hit-small': {
    palette: friend,
    rows: [
      '........',
      'oo....oo',
      '.pboobp.',
      'okkbbkko',
      'obmppmbo',
      '.obttbo.',
    ],
    ascii: [
      '<\\___/>',
      '=(x.x)=',
      ' (</3) ',
    ],
  },
  'rabbit-small': {
    palette: rabbit,
    rows: [
      '.oo..oo.',
      '.op..po.',
      '.op..po.',
      'obbbbbbo',
      'obkbbkbo',
      '.obnnbo.',
    ],
    ascii: [
      ' (\\ /) ',
      ' (o.o) ',
      '(")w(")',
    ],
  },
  'rabbit-hit-small': {
    palette: rabbit,
    rows: [
      '.oo.....',
      '.op.ooo.',
      '.op.op.o',
      'obbbbbb.',
      'okkbbkko',
      '.obttbo.',
    ],
    ascii: [
      '/)\\_/(\\',
      ' (x.x) ',
      '(")U(")',
    ],
  },
};
