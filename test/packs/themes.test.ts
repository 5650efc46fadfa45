import { describe, expect, test } from 'vitest';
import { themes } from '../../src/packs/builtin/themes.js';
import { to16, to256 } from '../../src/terminal/downsample.js';
import { paletteColor, toRgb } from '../../src/terminal/palette.js';
import { contrast, leastDistance } from './color-vision.js';

const [DARK, WHITE] = ['#14161c', '#ffffff'];
const ROLES = ['accent', 'good', 'bad', 'muted', 'border'] as const;
/** Some seven times the smallest difference that can be seen. */
const CLEARLY_APART = 15;

const starsOf = (name: string) => themes[name]!.stars.map(({ color }) => color);
const at256 = (color: string) => paletteColor(to256(toRgb(color)));

describe.for(Object.keys(themes))('%s', (name) => {
  test.for(ROLES)('has a readable %s', (role) => {
    const color = themes[name]![role];
    const onWhite = name === 'paper' ? 4.5 : 3;
    expect(contrast(color, WHITE)).toBeGreaterThanOrEqual(onWhite);
    expect(name === 'paper' || contrast(color, DARK) >= 3).toBe(true);
  });

  test('keeps five stars apart in full colour, in 256 colours and in 16', () => {
    expect(leastDistance(starsOf(name))).toBeGreaterThan(10);
    expect(leastDistance(starsOf(name).map(at256))).toBeGreaterThan(10);
    // Many terminals draw a bright colour much like its plain one.
    expect(new Set(starsOf(name).map((color) => to16(toRgb(color)) % 8)).size).toBe(5);
  });
});

describe.for([
  { deficiency: 'protanopia', confused: ['#d03030', '#4a5a20'] },
  { deficiency: 'deuteranopia', confused: ['#e5484d', '#1fa35c'] },
  { deficiency: 'tritanopia', confused: ['#20a070', '#3090f0'] },
] as const)('with $deficiency', ({ deficiency, confused }) => {
  test("colorblind's stars are clearly apart, also in 256 colours", () => {
    expect(leastDistance(starsOf('colorblind'), deficiency)).toBeGreaterThan(CLEARLY_APART);
    expect(leastDistance(starsOf('colorblind').map(at256), deficiency)).toBeGreaterThan(CLEARLY_APART);
  });

  test("colorblind's good and bad are clearly apart", () => {
    const { good, bad } = themes.colorblind!;
    expect(leastDistance([good, bad], deficiency)).toBeGreaterThan(CLEARLY_APART);
  });

  test('the check fails a pair that only full colour vision tells apart', () => {
    expect(leastDistance(confused)).toBeGreaterThan(CLEARLY_APART);
    expect(leastDistance(confused, deficiency)).toBeLessThan(CLEARLY_APART / 2);
  });
});
