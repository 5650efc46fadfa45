import { spawn } from 'node:child_process';
import { rm, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeWav } from '../encode-wav.js';
import type { Clip } from '../protocol.js';
import type { Player } from './players.js';

/** Starts a player and returns a way to kill it. `onExit` is called once, and never before this returns. */
export type Launch = (player: Player, clip: Clip, onExit: (succeeded: boolean) => void) => () => void;

/** Each player gets a file of its own in `folder`, for as long as it runs. */
export function createLauncher(folder: string): Launch {
  let count = 0;
  return (player, clip, onExit) => {
    const file = join(folder, `${count++}.wav`);
    const finish = (succeeded: boolean) => {
      rm(file, { force: true }, () => {});
      onExit(succeeded);
    };
    try {
      writeFileSync(file, encodeWav(clip));
      const child = spawn(player.command, player.args(file), {
        env: { ...process.env, ...player.env?.(file) },
        stdio: 'ignore',
        windowsHide: true,
      });
      // A player that is not installed closes too, with a negative code.
      child.on('error', () => {}).on('close', (code) => finish(code === 0));
      // A gentler signal would let it play out its buffer.
      return () => {
        if (child.pid) child.kill('SIGKILL');
      };
    } catch {
      setImmediate(finish, false);
      return () => {};
    }
  };
}
