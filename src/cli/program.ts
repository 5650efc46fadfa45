import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addGlobalOptions } from './global-options.js';
import { addPackCommand } from './pack.js';
import { addPlayCommands } from './play.js';
import { addReplayCommand } from './replay.js';
import { UsageError } from './report.js';
import { addScoresCommand } from './scores.js';
import { addSnapshotCommand } from './snapshot.js';
import { addSolveCommand } from './solve.js';

/** Commander's own message does not name the word that is too many. */
function refuseExcessArguments(program: Command, command: Command): void {
  const expected = command.registeredArguments;
  const extra = command.args[expected.length];
  if (extra === undefined || expected.at(-1)?.variadic) return;
  const kind = command === program || command.commands.length > 0 ? 'unknown command' : 'unexpected argument';
  throw new UsageError(`${kind} '${extra}'\nSee popmole --help.`);
}

export function createProgram(): Command {
  const program = new Command('popmole')
    .description('PopStar and whack-a-mole for the terminal. With no command, opens the hall.')
    .version(manifest.version)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError() {} })
    .allowExcessArguments()
    .hook('preAction', refuseExcessArguments)
    .exitOverride();
  addGlobalOptions(program);
  addPlayCommands(program);
  addSnapshotCommand(program);
  addScoresCommand(program);
  addSolveCommand(program);
  addReplayCommand(program);
  addPackCommand(program);
  return program;
}
