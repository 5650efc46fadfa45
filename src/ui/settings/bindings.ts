import type { Settings } from '../../save/settings.js';
import { CONFIRM, GLOBAL_CONTROLS, keysOf, labelled, MENU_CONTROLS, type Control } from '../app/controls.js';
import { GAMES } from '../games.js';
import { SCORES_CONTROLS } from '../hall/scores-screen.js';
import { REPLAY_CONTROLS } from '../replay/replay-screen.js';
import { SHARE } from '../share-screen.js';

const PLACES = [
  ...GAMES.flatMap((game) => Object.entries(game.controls)),
  ...Object.entries({ Scores: SCORES_CONTROLS, Replay: REPLAY_CONTROLS }),
];

/** Controls that are in force at the same time, and so cannot share a key. */
const GROUPS = [MENU_CONTROLS, ...PLACES.map(([, controls]) => controls)].map((group) => [
  ...group,
  ...GLOBAL_CONTROLS,
]);

/** Each action once, under a label that makes sense away from its screen. */
export const ALL_CONTROLS: readonly Control[] = [
  labelled(CONFIRM, 'Choose, pop, whack'),
  ...MENU_CONTROLS,
  ...GLOBAL_CONTROLS,
  SHARE,
  ...PLACES.flatMap(([place, controls]) =>
    controls.map((control) => labelled(control, `${place}: ${control.label}`)),
  ),
].filter((control, index, all) => all.findIndex(({ action }) => action === control.action) === index);

/** The control that has this key already, somewhere that `action` is in force too. */
export const rivalFor = (action: string, key: string, settings: Settings): Control | undefined =>
  GROUPS.filter((group) => group.some((control) => control.action === action))
    .flat()
    .find((control) => control.action !== action && keysOf(control, settings).includes(key));

/** The player's own keys, less any that clash with these settings. Dropping one can bring back a default. */
export function withoutClashes(settings: Settings): Settings['keys'] {
  const own = Object.entries(settings.keys);
  const clash = own.find(([action, key]) => rivalFor(action, key, settings));
  return clash
    ? withoutClashes({ ...settings, keys: Object.fromEntries(own.filter((entry) => entry !== clash)) })
    : settings.keys;
}
