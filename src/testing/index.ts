import { isIllegal } from '../core/game.js';
import type { Difficulty } from '../core/mole/classic.js';
import { readShareCode } from '../core/share/share-code.js';
import { parseSave } from '../save/save-data.js';
import { parseBoardFile, PLAY_LIMITS } from '../text/board-file.js';
import { decodeText } from '../text/decode-text.js';
import { isPage, openerFor, type Start } from '../ui/openers.js';
import { Session, type Save } from './session.js';

export type { ScreenState } from './screen-state.js';
export type { Save, Session };

export type ScreenName =
  | 'hall'
  | 'popstar'
  | 'mole'
  | 'replay'
  | 'daily'
  | 'rules'
  | 'scores'
  | 'stats'
  | 'looks'
  | 'settings'
  | 'keys'
  | 'about';

export interface LaunchOptions {
  /** The hall unless given. */
  readonly screen?: ScreenName;
  /** The first game's seed. Later games in the session get seeds made from it. */
  readonly seed?: string;
  /** `puzzle` is PopStar's, and `arcade` whack-a-mole's. */
  readonly mode?: 'classic' | 'daily' | 'puzzle' | 'arcade';
  readonly difficulty?: Difficulty;
  /** The text of a board file, for PopStar practice. */
  readonly board?: string;
  readonly puzzle?: number;
  /** The share code that the `replay` screen plays. */
  readonly code?: string;
  readonly columns?: number;
  readonly rows?: number;
  /** What save.json would hold, or any part of it. */
  readonly save?: Save;
  /** The UTC date, as `2030-01-01`, which it is unless given. */
  readonly date?: string;
  readonly theme?: string;
  readonly color?: boolean;
  readonly ascii?: boolean;
  readonly animation?: boolean;
  /** Scales the coach's work, for quicker tests with weaker hints and par. The game's own is 1. */
  readonly coachEffort?: number;
}

function startOf({
  screen = 'hall',
  seed,
  mode,
  difficulty = 'easy',
  board,
  puzzle,
  code = '',
}: LaunchOptions): Start {
  if (isPage(screen)) return { screen };
  if (screen === 'mole' && mode !== 'puzzle')
    return { screen, seed, table: !mode || mode === 'classic' ? difficulty : mode };
  if (screen === 'popstar' && mode !== 'arcade') {
    const parsed =
      board === undefined
        ? undefined
        : parseBoardFile(decodeText(new TextEncoder().encode(board)), PLAY_LIMITS);
    return { screen, seed, mode, puzzle, board: parsed };
  }
  if (screen !== 'replay')
    throw new RangeError(`There is no screen "${screen}"${mode ? ` with the mode "${mode}"` : ''}`);
  const shared = readShareCode(code);
  if (isIllegal(shared)) throw new RangeError(shared.illegal);
  return { screen, shared };
}

/** Starts the real app with no terminal. Sessions share nothing, and need no closing. */
export async function launch(options: LaunchOptions = {}): Promise<Session> {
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
    first: openerFor(startOf(options)),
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
