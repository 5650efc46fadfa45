import type { Command } from 'commander';
import type { Start } from '../ui/openers.js';
import { GAME_COMMANDS, type GameOptions } from './game-options.js';
import type { GlobalOptions } from './global-options.js';

export async function play(start: Start, options: GlobalOptions, reopenInput = false): Promise<void> {
  // Commands that draw nothing should not pay for Ink.
  const { runInTerminal } = await import('./run-in-terminal.js');
  process.exitCode = await runInTerminal(start, options, reopenInput);
}

export function addPlayCommands(program: Command): void {
  program.action((options: GlobalOptions) => play({ screen: 'hall' }, options));
  for (const game of GAME_COMMANDS) {
    const command = program.command(game.name).description(`play ${game.description}`);
    for (const option of game.options()) command.addOption(option);
    command.action((options: GameOptions) =>
      play(game.start(options), program.opts(), options.board === '-'),
    );
  }
}
