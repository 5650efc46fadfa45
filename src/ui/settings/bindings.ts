import type { Settings } from '../../save/settings.js';
import { GLOBAL_CONTROLS, keysOf, MENU_CONTROLS, type Control } from '../app/controls.js';
import { GAMES } from '../games.js';
import { SCORES_CONTROLS } from '../hall/scores-screen.js';
import { REPLAY_CONTROLS } from '../replay/replay-screen.js';

/** Controls that are in force at the same time, and so cannot share a key. */
const GROUPS: readonly (readonly Control[])[] = [
  MENU_CONTROLS,
  ...GAMES.flatMap((game) => game.controls),
  SCORES_CONTROLS,
  REPLAY_CONTROLS,
].map((group) => [...group, ...GLOBAL_CONTROLS]);

export const ALL_CONTROLS: readonly Control[] = GROUPS.flat().filter(
  (control, index, all) => all.findIndex(({ action }) => action === control.action) === index,
);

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
