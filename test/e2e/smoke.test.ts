// Quick enough for CI to repeat on the installed package under each supported version of Node.
import { expect } from 'vitest';
import { launch } from '../../src/testing/index.js';
import { test } from '../support/popmole.js';
import { planLevel } from './input.js';
import { waitForScore } from './screen.js';

const SEED = 'smoke';

test.for([
  { screen: 'popstar', keys: 'tab enter wait:80' },
  { screen: 'mole', keys: 'wait:3600 z wait:200' },
] as const)(
  'a $screen snapshot has the bytes that the source gives',
  async ({ screen, keys }, { popmole }) => {
    const source = await launch({ screen, seed: SEED });
    await source.press(keys);
    const printed = await popmole.print([
      'snapshot',
      screen,
      '--seed',
      SEED,
      '--keys',
      keys,
      '--format',
      'ansi',
    ]);
    expect(printed).toBe(`${source.ansi()}\n`);
  },
);

test('a session plays, saves and leaves nothing on the screen', async ({ popmole }) => {
  const [{ keys, state }] = planLevel(SEED);
  const pty = popmole.open(['popstar', '--seed', SEED]);
  await waitForScore(pty, 0);
  pty.send(keys);
  await waitForScore(pty, state.score);
  pty.send('q');
  expect(await pty.exited).toMatchObject({ exitCode: 0 });
  expect(pty.screen).toBe('');
  expect((await popmole.scores()).popstar.best).toBe(state.score);
});
