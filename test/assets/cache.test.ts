import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AssetManager } from '../../src/assets/index.js';
import { failure, folderWith, serve, text } from './support.js';

const ONCE = { maxRetryCount: 0 };

test('a remote bundle works offline in a new manager', async () => {
  const cacheDir = folderWith();
  const server = await serve((response, path) =>
    response.end(path === '/pack.json' ? '{ "name": "p", "assets": ["a.txt", "b.txt"] }' : path),
  );
  await (await new AssetManager({ cacheDir }).loadBundle(server.url)).load('a');
  await server.stop();
  const bundle = await new AssetManager({ cacheDir }).loadBundle(server.url);
  expect((await bundle.load('a')).value).toBe('/a.txt');
  expect(await failure(bundle.load('b', 'text', ONCE))).toMatchObject({ code: 'network', file: 'b.txt' });
});

test('prefer, refresh and off', async () => {
  const { url, stop } = await serve((response, _, count) => response.end(`v${count}`));
  const { downloader } = new AssetManager({ cacheDir: folderWith() });
  const get = async (cache?: 'refresh' | 'off') => text(await downloader.download(url, { ...ONCE, cache }));
  const seen = [await get(), await get(), await get('off'), await get(), await get('refresh'), await get()];
  expect(seen).toEqual(['v1', 'v1', 'v2', 'v1', 'v3', 'v3']);
  await stop();
  expect(await get('refresh')).toBe('v3');
  expect((await failure(get('off'))).code).toBe('network');
});

test('evicts the least recently used, across managers', async () => {
  const { url } = await serve((response, path) => response.end('x'.repeat(path === '/huge' ? 31 : 10)));
  const options = { cacheDir: folderWith(), cacheLimitBytes: 30 };
  const names = ['a', 'b', 'c', 'd', 'e', 'huge'];
  const use = async (...wanted: string[]) => {
    const { downloader, cache } = new AssetManager(options);
    for (const name of wanted) await downloader.download(`${url}/${name}`);
    const kept = await Promise.all(names.map((name) => cache.has(`${url}/${name}`)));
    return names.filter((_, index) => kept[index]);
  };
  expect(await use('a', 'b', 'c', 'a', 'd')).toEqual(['a', 'c', 'd']);
  expect(await use('c')).toEqual(['a', 'c', 'd']);
  expect(await use('e', 'huge')).toEqual(['c', 'd', 'e']);
});

test("looks up, removes and clears, and leaves others' files alone", async () => {
  const cacheDir = folderWith({ 'notes.txt': 'mine' });
  const { cache } = new AssetManager({ cacheDir });
  await Promise.all([cache.put('a', Buffer.from('one')), cache.put('b', Buffer.from('four'))]);
  expect([text(await cache.get('a')), await cache.size()]).toEqual(['one', 7]);
  expect([await cache.remove('a'), await cache.remove('a'), await cache.size()]).toEqual([true, false, 4]);
  await cache.clear();
  expect([readdirSync(cacheDir), await cache.size()]).toEqual([['notes.txt'], 0]);
});

test('does not keep a damaged download', async () => {
  const good = '{ "name": "p", "assets": ["a.json"] }';
  const { url } = await serve((response, _, count) => response.end(count === 1 ? '<html>' : good));
  const manager = new AssetManager({ cacheDir: folderWith() });
  await failure(manager.loadBundle(url));
  const bundle = await manager.loadBundle(url);
  await failure(bundle.load('a'));
  expect((await bundle.load('a')).value).toEqual(JSON.parse(good));
});

test('downloads although the cache cannot be written', async () => {
  const { url } = await serve();
  const { downloader } = new AssetManager({ cacheDir: join(folderWith({ file: '' }), 'file') });
  expect(text(await downloader.download(`${url}/a`))).toBe('/a');
});
