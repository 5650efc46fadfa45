import { expect, test, vi } from 'vitest';
import type { Command } from '../../src/audio/protocol.js';
import { createSoundManager } from '../../src/audio/sound-manager.js';
import type { HostOptions } from '../../src/audio/start-host.js';
import { ManualClock } from '../../src/testing/manual-clock.js';

const ON = { enabled: true, volume: 0.5 };
const OFF = { enabled: false, volume: 0.5 };

function setUp() {
  const timers = new ManualClock('2030-01-01');
  const sent: Command[] = [];
  const [load, bell, close] = [vi.fn(), vi.fn(), vi.fn()];
  const start = vi.fn((_options: HostOptions) => ({
    send: (command: Command) => void sent.push(command),
    close,
  }));
  const sound = createSoundManager({ load, bell, timers, start });
  return { sound, timers, sent, load, bell, start, close, host: () => start.mock.lastCall![0] };
}

test('does nothing while off, but remembers the track', () => {
  const { sound, timers, sent, load, start } = setUp();
  sound.configure(OFF);
  sound.playMusic('hall');
  sound.play('begin');
  sound.reload();
  expect([start.mock.calls, load.mock.calls, timers.idle]).toEqual([[], [], true]);
  sound.configure(ON);
  sound.playMusic('hall');
  expect(sent).toEqual([
    { type: 'music', name: 'music-hall' },
    { type: 'mix', volume: 0.5, paused: false },
  ]);
});

test('switching off silences at once, and mashing the switch starts one host', () => {
  const { sound, timers, sent, start, close } = setUp();
  for (let i = 0; i < 100; i++) {
    sound.configure(ON);
    sound.configure(OFF);
    timers.advance(100);
  }
  sound.play('pop');
  expect(sent.at(-1)).toMatchObject({ type: 'mix', paused: true });
  expect(start).toHaveBeenCalledOnce();
  expect(close).not.toHaveBeenCalled();
  timers.advance(5000);
  expect(close).toHaveBeenCalledOnce();
});

test.each([
  [7, 1],
  [-1, 0],
  [NaN, 0],
])('a volume of %d becomes %d', (volume, expected) => {
  const { sound, sent } = setUp();
  sound.configure({ enabled: true, volume });
  expect(sent.at(-1)).toMatchObject({ volume: expected });
});

test('the bell is for important effects, not too often, and not in a pause', () => {
  const { sound, timers, bell, host } = setUp();
  sound.configure(ON);
  host().onNoPlayer('pop');
  expect(bell).not.toHaveBeenCalled();
  host().onNoPlayer('begin');
  host().onNoPlayer('pass');
  timers.advance(2000);
  sound.pause();
  host().onNoPlayer('pass');
  expect(bell).toHaveBeenCalledOnce();
  sound.resume();
  host().onNoPlayer('lose');
  expect(bell).toHaveBeenCalledTimes(2);
});

test('a lost host gives way to the bell instead of being restarted', () => {
  const { sound, bell, start, host } = setUp();
  sound.configure(ON);
  host().onLost();
  sound.configure(ON);
  sound.play('lose');
  expect(start).toHaveBeenCalledOnce();
  expect(bell).toHaveBeenCalledOnce();
});

test('closing is final', () => {
  const { sound, start, close } = setUp();
  sound.configure(ON);
  sound.close();
  sound.configure(ON);
  expect(close).toHaveBeenCalledOnce();
  expect(start).toHaveBeenCalledOnce();
});
