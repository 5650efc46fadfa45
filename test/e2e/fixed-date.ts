import { fileURLToPath } from 'node:url';

const PRELOAD = fileURLToPath(new URL('fixtures/fixed-date.cjs', import.meta.url));

/** The environment in which the program takes it to be this UTC date. Its timers run as ever. */
export const onDate = (date: string) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`,
  FIXED_DATE: date,
});
