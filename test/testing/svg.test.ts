import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFrame } from '../../src/terminal/cells.js';
import { PLAIN } from '../../src/terminal/style.js';
import { CELL } from '../../src/testing/svg/geometry.js';
import { toSvg } from '../../src/testing/svg/to-svg.js';
import { launch } from '../support/play.js';

const SIZE = { columns: 8, rows: 4 };
const [RED, ON_BLUE] = ['\x1b[38;2;255;0;0m', '\x1b[48;2;0;0;255m'];

const draw = (...lines: string[]) => toSvg(parseFrame(lines.join('\n')), SIZE, 'dark');
const paths = (svg: string) => svg.match(/<path [^>]*>/g);
const texts = (svg: string) => svg.match(/<text .*/g);

test('blocks of one colour merge across cells and rows', () => {
  expect(paths(draw(`${RED}▄▄▄`, `${RED}███`, `${RED}▀▀▀`))).toEqual([
    '<path fill="#ff0000" d="M0 9h27v36h-27z"/>',
  ]);
});

test('half blocks come out pixel for pixel', () => {
  const colors = ['#ff0000', '#00ff00', '#0000ff'];
  const row = fc.array(fc.constantFrom(...colors), { minLength: 5, maxLength: 5 });
  const property = fc.property(fc.tuple(row, row, row, row), (pixels) => {
    const cells = [0, 2].map((y) =>
      pixels[y].map((foreground, x) => ({
        char: '▀',
        style: { ...PLAIN, foreground, background: pixels[y + 1][x] },
      })),
    );
    const painted = pixels.map((line) => line.map(() => ''));
    for (const [, color, outline] of toSvg(cells, SIZE, 'dark').matchAll(/<path fill="(.*)" d="(.*)"/g)) {
      for (const [, ...numbers] of outline.matchAll(/M(\d+) (\d+)h(\d+)v(\d+)/g)) {
        const [left, top, width, height] = numbers.map((number) => Number(number) / CELL.width);
        for (let y = top; y < top + height; y++) {
          for (let x = left; x < left + width; x++) painted[y][x] += color;
        }
      }
    }
    expect(painted).toEqual(pixels);
  });
  fc.assert(property, { seed: 1 });
});

test('the sides of a box run unbroken from corner to corner', () => {
  const svg = draw('┌──┐', '│  │', '└──┘');
  expect(
    paths(svg)
      ?.join()
      .match(/M[^M"]+/g)
      ?.sort(),
  ).toEqual(['M4.5 9.5h27', 'M4.5 45.5h27', 'M4.5 9.5v36', 'M31.5 9.5v36'].sort());
  expect(texts(svg)).toBeNull();
});

test('each glyph is placed on its cell, and a wide one on both of its cells', () => {
  expect(texts(draw('a b★星c'))).toEqual([
    '<text x="0 9 18" y="14">a b</text>',
    '<text x="31.5" text-anchor="middle" y="14">★</text>',
    '<text x="45" text-anchor="middle" y="14">星</text>',
    '<text x="54" y="14">c</text>',
  ]);
});

test('inverse video swaps the colours', () => {
  const svg = draw(`${RED}${ON_BLUE}\x1b[1;7mx`);
  expect(paths(svg)).toEqual(['<path fill="#ff0000" d="M0 0h9v18h-9z"/>']);
  expect(svg).toContain('<g fill="#0000ff" font-weight="bold">');
});

test('markup is escaped, and what XML forbids is replaced', () => {
  expect(texts(draw('<b>&]]>'))?.join()).toContain('>&lt;b&gt;&amp;]]&gt;</text>');
  const cells = ['\0', '\x1b', '\ud800', '\uffff', '😀'].map((char) => ({ char, style: PLAIN }));
  const drawn = texts(toSvg([cells], SIZE, 'dark'))?.map((text) => text.replace(/<.*?>/g, ''));
  expect(drawn).toEqual(['\ufffd', '\ufffd', '\ufffd', '\ufffd', '😀']);
});

test("a session's picture has the terminal's size and the background asked for", async () => {
  const game = await launch({ screen: 'popstar' });
  await game.resize(40, 16);
  expect(game.svg()).toContain('<rect width="384" height="312" rx="8" fill="#161b22"/>');
  expect(game.svg({ background: 'light' })).toContain(
    '<rect width="384" height="312" rx="8" fill="#ffffff"/>',
  );
  expect(game.svg()).toContain('Target');
});
