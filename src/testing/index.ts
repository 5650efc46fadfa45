import { parseSave } from '../save/save-data.js';
import { checkOptions, type LaunchOptions } from './launch-options.js';
import { Session } from './session.js';
import { startOf } from './start-of.js';

export type { LaunchOptions, ScreenName } from './launch-options.js';
export type { ScreenState } from './screen-state.js';
export type { Save, Session, SvgOptions } from './session.js';

/** Starts the real app with no terminal. Sessions share nothing, and need no closing. */
export async function launch(options: LaunchOptions = {}): Promise<Session> {
  checkOptions(options);
  const {
    columns = 80,
    rows = 24,
    color = true,
    seed,
    date,
    coachEffort,
    save,
    theme,
    ascii,
    animation,
  } = options;
  const session = new Session({
    start: startOf(options),
    size: { columns, rows },
    overrides: Object.fromEntries(
      Object.entries({ theme, ascii, animation }).filter(([, value]) => value !== undefined),
    ),
    save: save && parseSave(save),
    color,
    seed,
    date,
    coachEffort,
  });
  await session.app.settled();
  if (theme !== undefined && session.app.ui.art.themeName !== theme)
    throw new RangeError(`There is no theme "${theme}"`);
  return session;
}
