import { InvalidArgumentError, Option, type Command } from 'commander';
import { homeFolder } from '../save/home-folder.js';
import type { Size } from '../terminal/types.js';
import { DATE, LARGEST_SIDE, SIDE } from '../testing/checks.js';
import { parseKeyScript } from '../testing/key-script.js';
import type { Session } from '../testing/session.js';
import type { Start } from '../ui/openers.js';
import { checkLook } from './check-look.js';
import { GAME_COMMANDS, type GameOptions } from './game-options.js';
import { overridesOf, type GlobalOptions } from './global-options.js';
import { readCode } from './replay-code.js';
import { parseArgument } from './report.js';
import { toJson } from './to-json.js';

const FORMATS = {
  text: (session: Session) => session.text(),
  ansi: (session: Session) => session.ansi(),
  json: (session: Session) => toJson({ frame: session.text(), screen: session.screen, state: session.state }),
  svg: (session: Session) => session.svg(),
};

interface SnapshotOptions extends GlobalOptions, GameOptions {
  readonly keys?: string;
  readonly date?: string;
  readonly size: Size;
  readonly format: keyof typeof FORMATS;
}

function parseSize(text: string): Size {
  const [columns = 0, rows = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (SIDE.accepts(columns) && SIDE.accepts(rows)) return { columns, rows };
  throw new InvalidArgumentError(`Expected COLUMNSxROWS, each from 1 to ${LARGEST_SIDE}.`);
}

function parseDate(text: string): string {
  if (DATE.accepts(text)) return text;
  throw new InvalidArgumentError(`Expected ${DATE.expected}.`);
}

async function snapshot(command: Command, startFrom: (options: GameOptions) => Start): Promise<void> {
  const options = command.optsWithGlobals<SnapshotOptions>();
  const { keys = '', size, format, color, seed, date } = options;
  parseArgument(() => parseKeyScript(keys));
  const start = startFrom(options);
  const { Session } = await import('../testing/session.js');
  const overrides = overridesOf(options);
  // Installed packs must not change a frame unless one is asked for.
  const home = options.pack === undefined ? undefined : homeFolder(process.env);
  const session = new Session({ start, size, color, overrides, home, seed, date });
  await session.app.settled();
  checkLook(session.app.ui, overrides);
  await session.press(keys);
  process.stdout.write(`${FORMATS[format](session)}\n`);
}

export function addSnapshotCommand(program: Command): void {
  const parent = program
    .command('snapshot')
    .description('print a frame, with no terminal, a manual clock and an empty save')
    .option('--seed <text>', 'the same seed gives the same game')
    .option('--date <date>', 'the UTC date, for the daily challenge (default: 2030-01-01)', parseDate)
    .option('--keys <script>', 'keys to play first, such as "right enter wait:500"')
    .addOption(
      new Option('--size <size>', 'the screen').argParser(parseSize).default(parseSize('80x24'), '80x24'),
    )
    .addOption(
      new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('text'),
    );
  parent.action(() => snapshot(parent, () => ({ screen: 'hall' })));
  parent
    .command('replay')
    .description('a shared game')
    .argument('<code...>', 'a share code; - is standard input')
    .action((words: string[], _options, command: Command) =>
      snapshot(command, () => ({ screen: 'replay', shared: readCode(words) })),
    );
  for (const game of GAME_COMMANDS) {
    const command = parent.command(game.name).description(game.description);
    for (const option of game.options()) command.addOption(option);
    command.action(() => snapshot(command, (options) => game.start(options)));
  }
}
