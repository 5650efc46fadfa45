import { expect, test } from 'vitest';
import { launch } from '../support/play.js';

test.for([
  [{ columns: 0 }, 'columns must be a whole number from 1 to 1000, not 0'],
  [{ columns: '80' }, 'columns must be a whole number from 1 to 1000, not "80"'],
  [{ rows: 24.5 }, /^rows .* 24\.5$/],
  [{ rows: 1001 }, /^rows .* 1001$/],
  [{ date: '2030-02-30' }, /^date .* "2030-02-30"$/],
  [{ date: 'today' }, /^date .* "today"$/],
  [{ difficulty: 'brutal' }, 'difficulty must be one of easy, normal, hard, not "brutal"'],
  [{ screen: 'popstar', mode: 'zen' }, /^mode .* "zen"$/],
  [{ screen: 'popstar', mode: 'arcade' }, 'The screen "popstar" has no mode "arcade"'],
  [{ screen: 'mole', mode: 'puzzle' }, 'The screen "mole" has no mode "puzzle"'],
  [{ screen: 'tetris' }, /^screen .* "tetris"$/],
  [{ screen: 'replay' }, 'needs a code'],
  [{ screen: 'replay', code: 'PM1' }, 'cut short'],
  [{ coachEffort: 0 }, /^coachEffort .* 0$/],
  [{ coachEffort: Infinity }, /^coachEffort .* Infinity$/],
  [{ puzzle: 0 }, /^puzzle /],
  [{ seed: 7 }, 'seed must be a string, not 7'],
  [{ color: 'no' }, /^color /],
  [{ theme: 'plaid' }, 'There is no theme "plaid"'],
  [{ save: [] }, 'save must be an object, not an array'],
  [{ save: { settings: { volume: 101 } } }, 'settings.volume'],
  [{ width: 80 }, 'There is no option "width"'],
] as const)('launch refuses %j', async ([options, message]) => {
  await expect(launch(options)).rejects.toThrow(message);
});

test('an option that is undefined is one that is not given', async () => {
  const game = await launch({ columns: undefined, date: undefined, theme: undefined });
  expect(game.ansi()).toBe((await launch()).ansi());
});

test('a call that is refused changes nothing, and the session goes on', async () => {
  const game = await launch({ screen: 'popstar' });
  const before = game.ansi();
  await expect(game.resize(0, 24)).rejects.toThrow(/^columns .* 0$/);
  await expect(game.resize(40, NaN)).rejects.toThrow(/^rows .* NaN$/);
  await expect(game.wait(-1)).rejects.toThrow(/^ms .* -1$/);
  await expect(game.wait(Infinity)).rejects.toThrow(/^ms .* Infinity$/);
  await expect(game.click(0, 1)).rejects.toThrow(/^column .* 0$/);
  await expect(game.click(1, 1.5)).rejects.toThrow(/^row .* 1\.5$/);
  await expect(game.press('up jump')).rejects.toThrow('"jump"');
  // @ts-expect-error A caller in JavaScript can do this.
  await expect(game.press(['up'])).rejects.toThrow('script must be a string, not an array');
  // @ts-expect-error And this.
  expect(() => game.svg({ background: 'blue' })).toThrow(/^background .* "blue"$/);
  expect(game.ansi()).toBe(before);

  await game.press('up');
  expect(game.state.cursor).toEqual({ x: 0, y: 1 });
});
