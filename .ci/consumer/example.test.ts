import { launch } from 'popmole/testing';
import { expect, test } from 'vitest';

test('popping four stars scores 80', async () => {
  const game = await launch({ screen: 'popstar', board: '0012\n0012', columns: 40, rows: 16 });
  await game.press('enter');
  expect(game.state).toMatchObject({ score: 80, board: ['12..', '12..'] });

  await game.wait(1000); // The stars have fallen.
  expect(game.text()).toMatchSnapshot();
});
