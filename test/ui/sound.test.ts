import { expect, test } from 'vitest';
import { choose, launch } from '../support/play.js';

const withSound = (options) => launch({ seed: 'a', save: { settings: { sound: true } }, ...options });

test('sound is off until m or the hall switches it on, and the choice is saved', async () => {
  const game = await launch();
  await game.press('down');
  expect(game.sound).toEqual({ effects: [], music: null });
  await game.press('m down');
  expect(game.sound).toEqual({ effects: ['click'], music: 'hall' });
  expect(game.save.settings.sound).toBe(true);
  await choose(game, 'Sound');
  expect([game.sound.music, game.save.settings.sound]).toEqual([null, false]);
});

test('a round counts down, begins, and sounds each kind of whack', async () => {
  const game = await withSound({ screen: 'mole' });
  await game.press('wait:3500 z a s');
  expect(game.sound).toEqual({
    effects: ['tick', 'tick', 'tick', 'begin', 'score', 'hurt', 'click'],
    music: 'mole',
  });
  await game.wait(60_000);
  expect([game.sound.effects.at(-1), game.sound.music]).toEqual(['lose', null]);
});

test.each([
  ['mole', 'p', 'p'],
  ['mole', 'ctrl+z', 'p'],
  ['popstar', 'esc', 'esc'],
])('%s is silent after %s', async (screen, away, back) => {
  const game = await withSound({ screen });
  await game.press('wait:4000', away);
  expect(game.sound.music).toBeNull();
  await game.press(back);
  expect(game.sound.music).toBe(screen);
});

test('PopStar pops, praises and passes', async () => {
  const game = await withSound({ screen: 'popstar', board: '11000\n22000' });
  await game.press('enter right right enter left left enter enter');
  expect(game.sound.effects).toEqual(['pop', 'praise', 'pass', 'begin']);
});
