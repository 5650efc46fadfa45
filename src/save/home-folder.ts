import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The folder of saves, settings and packs: `POPMOLE_HOME`, or else the one conf would choose. */
export function homeFolder(env: Readonly<Record<string, string | undefined>>): string {
  return env.POPMOLE_HOME ? resolve(env.POPMOLE_HOME) : envPaths('popmole', { suffix: '' }).config;
}
