import { animalAt, remainingMs, type MoleSetup } from '../../core/mole/mole.js';
import { defineScreen, type Screen, type Shell } from '../app/screen.js';
import { HOLES, PAUSED_CONTROLS, RESULT_CONTROLS, ROUND_CONTROLS, type MoleAction } from './controls.js';
import { RoundView } from './round-view.js';
import { gameAt, isFinished, isLocked, isPaused, startRound, updateRound, type Round } from './round.js';
import { MOLE_SUMMARY } from './rules.js';

const roundScreen = defineScreen<Round, MoleAction>({
  name: 'mole',
  scenes: ['mole'],
  music: (round) => ({
    track: round.count === 0 && !isFinished(round) ? 'mole' : null,
    paused: isPaused(round),
  }),
  View: RoundView,
  update: updateRound,
  controls(round, ui) {
    if (isFinished(round)) return isLocked(round, ui) ? [] : RESULT_CONTROLS;
    return isPaused(round) ? PAUSED_CONTROLS : ROUND_CONTROLS;
  },
  isMoving: (round, ui) => (isFinished(round) ? isLocked(round, ui) : !isPaused(round)),
  help: () => MOLE_SUMMARY,
  inspect(round, { now }) {
    const game = gameAt(round, now);
    const paused = isPaused(round);
    return {
      holes: HOLES.map((_, hole) => (paused ? null : animalAt(game, hole))),
      hammer: round.hammer,
      score: game.score,
      target: game.target,
      remainingMs: remainingMs(game),
      phase: paused ? 'paused' : game.phase,
      level: game.level,
      ...game.setup,
    };
  },
});

export const openMole = (shell: Shell, mode: MoleSetup['mode'], seed = shell.newSeed()): Screen =>
  roundScreen(startRound({ seed, mode }, shell));
