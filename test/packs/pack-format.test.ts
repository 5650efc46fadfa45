import { expect, test } from 'vitest';
import { installedPackNames, packFolder } from '../../src/packs/installed-packs.js';
import { checkPackFormat, packNameProblem } from '../../src/packs/pack-format.js';

test.for(['a', 'My-Pack_2', '8bit', 'console', 'x'.repeat(40)])('%j can name a pack', (name) => {
  expect(packNameProblem(name)).toBeUndefined();
});

test.for(['', '..', 'a/b', 'a\\b', 'a.', '-a', 'a b', 'a\n', 'é', 'NUL', 'com1', 'BUILTIN', 'x'.repeat(41)])(
  '%j cannot name a pack, and has no folder',
  (name) => expect(() => packFolder('home', name)).toThrow(/^The pack name ".*" (must|is reserved)/),
);

test('a missing home holds no packs', () => {
  expect(installedPackNames('no such folder')).toEqual([]);
});

test('the format is optional, and must be one that this version knows', () => {
  expect(() => checkPackFormat({})).not.toThrow();
  expect(() => checkPackFormat({ format: 1 })).not.toThrow();
  expect(() => checkPackFormat({ format: 2 })).toThrow('needs a newer Popmole');
  expect(() => checkPackFormat({ format: '1' })).toThrow('must be a whole number');
});
