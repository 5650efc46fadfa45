import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readShareCode } from '../../src/index.js';
import { openFileStore } from '../../src/save/file-store.js';
import { parseSave, SAVE_FORMAT } from '../../src/save/save-data.js';
import { launch } from '../support/play.js';

const VERSION_1 = new URL('fixtures/save-v1.json', import.meta.url);
const { version: _version, ...FIELDS } = JSON.parse(readFileSync(VERSION_1, 'utf8'));

test('a version 1 save opens whole, with no notice', () => {
  const folder = mkdtempSync(join(tmpdir(), 'popmole-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(VERSION_1, join(folder, 'save.json'));
  const store = openFileStore(folder, SAVE_FORMAT);
  expect(store.takeNotices()).toEqual([]);
  expect(store.data).toMatchObject(FIELDS);
  for (const { code, score } of store.data.scores)
    expect(readShareCode(code).history.state.score).toBe(score);
});

test('its run resumes where it was left', async () => {
  const { state } = await launch({ screen: 'popstar', save: FIELDS });
  expect(state).toMatchObject({ score: 2485, level: 2, cursor: { x: 5, y: 3 }, props: ['hammer', 'brush'] });
  expect(state.board.at(-1)).toBe('3131141414');
});

test('a run whose moves cannot be played counts as a bad field', () => {
  expect(() => parseSave({ runs: [{ id: 'a', seed: 'a', moves: '100' }] })).toThrow('runs.0');
});
