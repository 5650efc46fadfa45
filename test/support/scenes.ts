import { choose, finishLevel, loseRun, winRound } from './play.js';

const popstar = { screen: 'popstar' };
const mole = { screen: 'mole' };
const keys = (script) => (game) => game.press(script);

async function open(game, label, script = '') {
  await choose(game, label);
  await game.press(script);
}

/** How to reach every screen. */
export const SCENES = {
  hall: {},
  'hall with a run to continue': {
    options: popstar,
    async play(game) {
      await game.press('tab enter esc');
      await choose(game, 'Back to the hall');
    },
  },
  'PopStar rules': { play: (game) => open(game, 'Rules') },
  'mole rules': { play: (game) => open(game, 'Rules', 'left') },
  looks: { play: (game) => open(game, 'Looks', 'right') },
  about: { play: (game) => open(game, 'About') },
  'empty scores': { play: (game) => open(game, 'Scores') },
  scores: {
    options: popstar,
    async play(game) {
      await loseRun(game);
      await game.press('esc');
      await choose(game, 'Back to the hall', 'Scores');
    },
  },
  board: { options: popstar, play: keys('tab') },
  burst: { options: popstar, play: keys('tab enter wait:80') },
  praise: { options: { ...popstar, board: '1200000\n3400000\n1100000' }, play: keys('left enter wait:900') },
  'level passed': {
    options: { ...popstar, board: '0012\n0034' },
    play: keys('enter wait:3000'),
  },
  'game over': {
    options: popstar,
    async play(game) {
      await loseRun(game);
      await game.wait(3000);
    },
  },
  hint: { options: popstar, play: keys('i') },
  review: { options: popstar, play: (game) => finishLevel(game).then(() => game.press('v tab')) },
  'best line': {
    options: popstar,
    play: (game) => finishLevel(game).then(() => game.press('v enter wait:2300')),
  },
  puzzle: { options: { ...popstar, puzzle: 14 }, play: keys('i') },
  'puzzle stuck': {
    options: { ...popstar, puzzle: 14 },
    play: (game) => finishLevel(game).then(() => game.wait(3000)),
  },
  'PopStar menu': { options: popstar, play: keys('esc') },
  'PopStar help': { options: popstar, play: (game) => finishLevel(game).then(() => game.press('?')) },
  countdown: { options: mole, play: keys('wait:1000') },
  round: { options: mole, play: keys('wait:3600 z wait:200') },
  paused: { options: mole, play: keys('wait:4000 p') },
  'mole help': { options: mole, play: keys('?') },
  won: { options: mole, play: (game) => winRound(game).then(() => game.wait(2000)) },
  lost: { options: mole, play: keys('wait:66000') },
};
