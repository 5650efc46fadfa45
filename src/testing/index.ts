import { parseBoardFile, PLAY_LIMITS } from '../text/board-file.js';
import type { Difficulty } from '../core/mole/classic.js';
import { parseSave } from '../save/save-data.js';
import { openerFor } from '../ui/openers.js';
import { Session, type Save } from './session.js';

export type { Save, Session };

export interface LaunchOptions {
  readonly screen?: 'hall' | 'popstar' | 'mole';
  readonly seed?: string;
  /** The text of a board file. */
  readonly board?: string;
  readonly puzzle?: number;
  readonly difficulty?: Difficulty;
  readonly columns?: number;
  readonly rows?: number;
  readonly save?: Save;
  /** Scales the coach's work, for quicker tests with weaker hints and par. The game's own is 1. */
  readonly coachEffort?: number;
  readonly color?: boolean;
  readonly ascii?: boolean;
  readonly animation?: boolean;
}

export async function launch(options: LaunchOptions = {}): Promise<Session> {
  const { screen = 'hall', seed, difficulty, columns = 80, rows = 24 } = options;
  const { color = true, ascii = false, animation = true } = options;
  const board = options.board === undefined ? undefined : parseBoardFile(options.board, PLAY_LIMITS);
  const save = options.save && parseSave(options.save);
  const first = openerFor({ screen, seed, board, difficulty, puzzle: options.puzzle });
  const overrides = { ...(ascii && { ascii }), ...(!animation && { animation }) };
  const session = new Session({
    first,
    size: { columns, rows },
    color,
    overrides,
    seed,
    save,
    coachEffort: options.coachEffort,
  });
  await session.app.settled();
  return session;
}
