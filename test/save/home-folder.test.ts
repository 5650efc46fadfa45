import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { expect, test } from 'vitest';
import { homeFolder } from '../../src/save/home-folder.js';

test('POPMOLE_HOME names the folder', () => {
  expect(homeFolder({ POPMOLE_HOME: 'saves' })).toBe(resolve('saves'));
});

test.each([{}, { POPMOLE_HOME: '' }])('%j means the usual folder, with no suffix', (env) => {
  expect(homeFolder(env)).toBe(envPaths('popmole').config.replace('popmole-nodejs', 'popmole'));
});
