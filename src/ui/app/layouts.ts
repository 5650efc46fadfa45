import type { Settings } from '../../save/settings.js';

type Keys = Readonly<Record<string, readonly string[]>>;

const holes = (letters: string): Keys =>
  Object.fromEntries(
    letters.split('').map((letter, hole) => [`hole-${hole}`, [letter, '789456123'.charAt(hole)]]),
  );

const moves = ([up = '', left = '', down = '', right = '']: string): Keys => ({
  up: ['up', 'k', up],
  left: ['left', 'h', left],
  down: ['down', 'j', down],
  right: ['right', 'l', right],
});

/** The keys that are chosen for their place, as each keyboard has them. Those chosen for their letter stay. */
export const LAYOUT_KEYS: Record<Settings['layout'], Keys> = {
  qwerty: {},
  qwertz: holes('qweasdyxc'),
  azerty: {
    ...holes('azeqsdwxc'),
    ...moves('zqsd'),
    // Its q is needed for moving, and its digits need Shift.
    quit: ['x'],
    hammer: ['1', '&'],
    brush: ['2', 'é'],
    shuffle: ['3', '"'],
  },
  dvorak: { ...holes("',.aoe;qj"), ...moves(',aoe') },
};
