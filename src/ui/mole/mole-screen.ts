import { defineScreen, type Screen, type Shell } from '../app/screen.js';
import { PAUSED_CONTROLS, RESULT_CONTROLS, ROUND_CONTROLS, type MoleAction } from './controls.js';
import { inspectGame } from './inspect-game.js';
import { RoundView } from './round-view.js';
import {
  codeOf,
  gameAt,
  isFinished,
  isLocked,
  isPaused,
  startRound,
  type MoleTable,
  type Round,
} from './round.js';
import { MOLE_SUMMARY } from './rules.js';
import { updateRound } from './update-round.js';

const roundScreen = defineScreen<Round, MoleAction>({
  name: 'mole',
  scenes: ['mole'],
  View: RoundView,
  update: updateRound,
  music: (round) => ({
    track: round.count === 0 && !isFinished(round) ? 'mole' : null,
    paused: isPaused(round),
  }),
  controls(round, ui) {
    if (isFinished(round)) return isLocked(round, ui) ? [] : RESULT_CONTROLS;
    return isPaused(round) ? PAUSED_CONTROLS : ROUND_CONTROLS;
  },
  isMoving: (round, ui) => (isFinished(round) ? isLocked(round, ui) : !isPaused(round)),
  help: () => MOLE_SUMMARY,
  inspect(round, { now }) {
    const game = inspectGame(gameAt(round, now));
    return {
      ...game,
      ...(isPaused(round) && { phase: 'paused', holes: game.holes.map(() => null) }),
      mode: round.table,
      hammer: round.hammer,
      code: isFinished(round) ? codeOf(round) : null,
    };
  },
});

export const openMole = (shell: Shell, table: MoleTable, seed?: string): Screen =>
  roundScreen(startRound(table, seed, shell));
