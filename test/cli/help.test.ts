import { describe, expect } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { test } from '../support/popmole.js';

const EVERYWHERE = ['--help', '--version', '--ascii', '--no-color', '--no-mouse', '--no-animation'];

describe.concurrent('popmole', () => {
  test.for([
    ['--help', 'popstar mole snapshot scores'],
    ['popstar --help', '--seed --board --new --mode'],
    ['mole --help', '--seed --difficulty --mode'],
    ['snapshot --help', '--keys --size --format'],
    ['snapshot popstar --help', '--board --keys'],
    ['scores --help', '--json'],
  ])('%s lists %s', async ([call, names], { popmole }) => {
    const words = (await popmole.print(call.split(' '))).split(/\s+/);
    expect(words).toEqual(expect.arrayContaining([...names.split(' '), ...EVERYWHERE]));
  });

  test.for(['--version', 'mole --version'])("%s prints the package's version", async (call, { popmole }) => {
    expect(await popmole.print(call.split(' '))).toBe(`${manifest.version}\n`);
  });
});
