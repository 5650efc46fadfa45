import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addPlayCommands } from './play.js';
import { UsageError } from './report.js';
import { addScoresCommand } from './scores.js';
import { addSnapshotCommand } from './snapshot.js';

/** Commander's own message does not name the word that is too many. */
function refuseExcessArguments(program: Command, command: Command): void {
  const extra = command.args[command.registeredArguments.length];
  if (extra === undefined) return;
  const kind = command === program || command.commands.length > 0 ? 'unknown command' : 'unexpected argument';
  throw new UsageError(`${kind} '${extra}'\nSee popmole --help.`);
}

export function createProgram(): Command {
  const program = new Command('popmole')
    .description('PopStar and whack-a-mole for the terminal. With no command, opens the hall.')
    .version(manifest.version)
    .option('--ascii', 'draw with ASCII characters only')
    .option('--no-color', 'draw without colour')
    .option('--no-mouse', 'leave the mouse to the terminal')
    .option('--no-animation', 'show every change at once')
    .helpCommand(true)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError() {} })
    .allowExcessArguments()
    .hook('preAction', refuseExcessArguments)
    .exitOverride();
  addPlayCommands(program);
  addSnapshotCommand(program);
  addScoresCommand(program);
  return program;
}
