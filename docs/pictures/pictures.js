// Plays the built games up to moments worth showing.
import { groupsOf, isHarmful, parseBoardFile, PLAY_LIMITS } from 'popmole';
import { launch } from 'popmole/testing';

const HOLE_KEYS = '789456123';

const walk = (steps, forward, back) => `${steps > 0 ? forward : back} `.repeat(Math.abs(steps));

const largestGroups = ({ state }) =>
  groupsOf(parseBoardFile(state.board.join('\n'), PLAY_LIMITS)).sort((a, b) => b.length - a.length);

function pointAtLargestGroup(game) {
  const [[{ x, y }]] = largestGroups(game);
  const { cursor } = game.state;
  return game.press(walk(x - cursor.x, 'right', 'left'), walk(y - cursor.y, 'up', 'down'));
}

/** Praise for one big group is still up, and the next is lit. */
async function popstar() {
  const game = await launch({ screen: 'popstar', seed: 'stars-1742', coachEffort: 0.01 });
  for (let pops = 0; pops < 2; pops++) {
    await pointAtLargestGroup(game);
    await game.press('enter wait:700');
  }
  await pointAtLargestGroup(game);
  return game;
}

/** Well into a round, several animals are up and one has just been hit. */
async function mole() {
  const game = await launch({ screen: 'mole', seed: 'readme', difficulty: 'hard' });
  while (['countdown', 'playing'].includes(game.state.phase)) {
    await game.wait(400);
    const { holes, remainingMs } = game.state;
    const hole = holes.findIndex((animal) => animal && !isHarmful(animal));
    if (hole < 0) continue;
    await game.press(HOLE_KEYS[hole]);
    if (remainingMs < 45_000 && new Set(holes.filter(Boolean)).size >= 3) {
      await game.wait(200);
      return game;
    }
  }
  throw new Error('The round ended before three kinds of animal were up together.');
}

const SCENES = { popstar, mole, hall: () => launch() };

/** Each picture's file, and what belongs in it. */
export const drawPictures = () =>
  Promise.all(
    Object.entries(SCENES).map(async ([name, play]) => ({
      file: new URL(`${name}.svg`, import.meta.url),
      svg: `${(await play()).svg()}\n`,
    })),
  );
