import { BACK, CONFIRM, control, labelled, MOVES, QUIT, UP_DOWN, LEFT_RIGHT } from '../app/controls.js';
import { defineScreen, type Screen, type Shell } from '../app/screen.js';
import { useUi } from '../app/ui-context.js';
import type { Hint } from '../components/page.js';
import {
  changeSpeed,
  hasEnded,
  isPlaying,
  pause,
  startPlayback,
  step,
  timeAt,
  togglePause,
} from './playback.js';
import type { Playback, Timeline } from './playback.js';

export const TRY = control('try', 'Try it yourself', 't');

const LABELS = { up: 'Faster', down: 'Slower', left: 'Step back', right: 'Step on' };
export const REPLAY_CONTROLS = [
  labelled(CONFIRM, 'Pause or play'),
  ...MOVES.map((move) => labelled(move, LABELS[move.action])),
  TRY,
  BACK,
  QUIT,
];

interface Replay extends Playback {
  /** Starts the same game for the player. */
  readonly attempt?: (shell: Shell) => void;
}

function ReplayView({ state }: { state: Replay }) {
  const { now } = useUi();
  const [playing, ended] = [isPlaying(state, now), hasEnded(state, now)];
  const hints: Hint[] = [
    [CONFIRM, playing ? 'pause' : ended ? 'again' : 'play'],
    ...(state.attempt ? [[TRY, 'try it'] as const] : []),
    [LEFT_RIGHT, 'step'],
    [UP_DOWN, 'speed'],
    [BACK, 'back'],
  ];
  const status = ended ? 'Ended' : `${playing ? 'Playing' : 'Paused'} ${state.speed}×`;
  return state.timeline.view(timeAt(state, now), status, hints);
}

export const replayScreen = (timeline: Timeline, now: number, attempt?: Replay['attempt']): Screen =>
  defineScreen<Replay, (typeof REPLAY_CONTROLS)[number]['action']>({
    name: 'replay',
    scenes: [timeline.scene],
    View: ReplayView,
    controls: () => REPLAY_CONTROLS.filter((each) => attempt || each !== TRY),
    isMoving: (state, ui) => isPlaying(state, ui.now),
    inspect: (state, ui) => ({
      ...timeline.inspect(timeAt(state, ui.now)),
      playing: isPlaying(state, ui.now),
      speed: state.speed,
    }),
    update(state, event, shell) {
      const time = shell.ui.now;
      if (event.type === 'away') return pause(state, time);
      if (event.type !== 'action') return state;
      const { action } = event;
      if (action === 'confirm') return togglePause(state, time);
      if (action === 'left' || action === 'right') return step(state, time, action === 'right' ? 1 : -1);
      if (action === 'up' || action === 'down') return changeSpeed(state, time, action === 'up' ? 1 : -1);
      if (action === 'try') attempt?.(shell);
      else shell.back();
      return state;
    },
  })({ ...startPlayback(timeline, now), attempt });
