import { expect, test } from 'vitest';
import { detectColorDepth, supportsUnicode } from '../../src/terminal/capabilities.js';

test.each([
  [{ TERM: 'xterm' }, 'linux', '16'],
  [{ TERM: 'xterm-256color', CI: 'true' }, 'linux', '256'],
  [{ TERM: 'xterm-256color', NO_COLOR: '' }, 'linux', '256'],
  [{ TERM: 'xterm', COLORTERM: 'truecolor' }, 'linux', 'truecolor'],
  [{ TERM: 'xterm-kitty' }, 'linux', 'truecolor'],
  [{ TERM: 'vt100' }, 'linux', 'none'],
  [{ COLORTERM: 'truecolor', NO_COLOR: '1' }, 'linux', 'none'],
  [{ COLORTERM: 'truecolor', FORCE_COLOR: '0' }, 'linux', 'none'],
  [{ FORCE_COLOR: '2', NO_COLOR: '1' }, 'linux', '256'],
  [{ FORCE_COLOR: 'true' }, 'linux', '16'],
  [{ TERM: 'xterm-256color', WT_SESSION: 'id' }, 'linux', 'truecolor'],
  [{ TERM: 'screen', WT_SESSION: 'id' }, 'linux', '16'],
  [{}, 'win32', 'truecolor'],
  [{ TERM: 'xterm', TERM_PROGRAM: 'Apple_Terminal' }, 'darwin', '256'],
])('%j on %s has colour depth %s', (env, platform, depth) => {
  expect(detectColorDepth(env, platform)).toBe(depth);
});

test.each([
  [{ LANG: 'en_US.UTF-8' }, 'linux', true],
  [{ LANG: 'en_US.UTF-8', LC_ALL: 'C' }, 'linux', false],
  [{ LANG: 'C', LC_CTYPE: 'ru_RU.utf8', LC_ALL: '' }, 'linux', true],
  [{ LANG: 'de_DE.ISO-8859-1' }, 'linux', false],
  [{}, 'linux', true],
  [{ LANG: 'C' }, 'win32', true],
])('%j on %s supports Unicode: %s', (env, platform, expected) => {
  expect(supportsUnicode(env, platform)).toBe(expected);
});
