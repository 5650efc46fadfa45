import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { AssetManager } from '../../src/assets/index.js';
import { DOT, failure, folderWith, inMemory, ManualClock, serve, serveOnCue, settle } from './support.js';

describe('names', () => {
  const files = { 'a.txt': 'A', 'ui/b.txt': 'B', 'ui/b.pixels.json': DOT, 'ui/x/C.TXT': 'C', 'uid.txt': 'D' };

  test('list and look up without loading', () => {
    const { bundle, reads } = inMemory(files);
    expect(bundle.list('ui')).toEqual(['ui/b', 'ui/x/C']);
    expect(bundle.list('', 'sprite')).toEqual(['ui/b']);
    expect([bundle.has('ui\\b'), bundle.has('a', 'sprite'), bundle.has('toString')]).toEqual([
      true,
      false,
      false,
    ]);
    expect([bundle.get('a'), reads]).toEqual([undefined, []]);
  });

  test('load one, many, a folder or an alias, once each', async () => {
    const { bundle, reads } = inMemory(files, { aliases: { first: 'a' } });
    const [alias, direct] = await bundle.load(['first', 'a']);
    expect(alias).toBe(direct);
    expect(bundle.get('a')).toBe(await bundle.load('a', 'text'));
    const progress: number[][] = [];
    const assets = await bundle.loadDir('ui/', 'text', { onProgress: (n, of) => progress.push([n, of]) });
    expect(assets.map((asset) => asset.value)).toEqual(['B', 'C']);
    expect(progress.join(' ')).toBe('1,2 2,2');
    expect(reads).toEqual(['a.txt', 'ui/b.txt', 'ui/x/C.TXT']);
  });

  test('are told apart by type', async () => {
    const { bundle } = inMemory(files);
    expect((await bundle.load('ui/b', 'sprite')).value.width).toBe(1);
    expect((await failure(bundle.load('ui/b'))).message).toBe('ui/b: give a type: text or sprite');
    expect((await failure(bundle.load('a', 'sound'))).code).toBe('wrong-type');
    expect((await failure(bundle.load(['x', 'a', 'y']))).problems.map(({ file }) => file)).toEqual([
      'x',
      'y',
    ]);
    expect((await failure(bundle.loadScene('constructor'))).code).toBe('not-found');
  });
});

test('a load of many lists every failure, holds nothing, and can be tried again', async () => {
  const files = { 'a.json': '{', 'b.json': '1', 'c.json': '' };
  const { bundle, loaded } = inMemory(files);
  expect((await failure(bundle.loadDir(''))).problems.map(({ file }) => file)).toEqual(['a.json', 'c.json']);
  expect(loaded()).toEqual([]);
  files['a.json'] = '2';
  expect((await bundle.load('a')).value).toBe(2);
});

test('content in memory needs no timer, and may be promised', async () => {
  const assets = Array.from({ length: 200 }, (_, n) => `${n}.txt`);
  const bundle = new AssetManager({ clock: new ManualClock() }).addBundle(
    { name: 'm', assets },
    { read: async (path) => path },
  );
  expect(await Promise.race([bundle.loadDir(''), settle()])).toHaveLength(200);
});

test('loadBundle takes a folder or a manifest, on disk or by URL', async () => {
  const manifest = JSON.stringify({ name: 'p', assets: ['.\\sub\\a #1.txt'] }, null, 2);
  const notepad = Buffer.from(`\ufeff${manifest.replaceAll('\n', '\r\n')}`, 'utf16le');
  const folder = folderWith({ 'pack.json': notepad, 'sub/a #1.txt': 'A' });
  const { url } = await serve((response, path) =>
    response.end({ '/p/pack.json?v=1': notepad, '/p/sub/a%20%231.txt?v=1': 'A' }[path]),
  );
  const manager = new AssetManager();
  for (const location of [folder, join(folder, 'pack.json'), `${url}/p?v=1`, `${url}/p/pack.json?v=1`]) {
    const bundle = await manager.loadBundle(location);
    expect((await bundle.load('sub/a #1')).value).toBe('A');
    expect((await failure(manager.loadBundle(location))).code).toBe('duplicate');
    expect([manager.removeBundle('p'), manager.assets, manager.bundles]).toEqual([true, [], []]);
    expect((await failure(bundle.load('sub/a #1'))).message).toContain('removed');
  }
});

test('loadRemote takes a URL or an absolute path, and needs a type where there is no extension', async () => {
  const { url } = await serve((response) => response.end('[1]'));
  const manager = new AssetManager();
  expect((await manager.loadRemote(`${url}/a.json?b.txt`)).value).toEqual([1]);
  expect((await manager.loadRemote(`${url}/a`, 'text')).value).toBe('[1]');
  expect((await manager.loadRemote(join(folderWith({ 'a.txt': 'A' }), 'a.txt'))).value).toBe('A');
  expect((await failure(manager.loadRemote(`${url}/a`))).code).toBe('wrong-type');
  expect((await failure(manager.loadRemote('a.txt'))).code).toBe('invalid');
  manager.releaseAll();
  expect(manager.assets).toEqual([]);
});

async function remoteBundle() {
  const server = await serveOnCue();
  const manager = new AssetManager();
  const manifest = { name: 'r', assets: ['a.txt', 'b.txt', 'c.txt', 'd.txt'], scenes: { s: ['c', 'd'] } };
  return { server, manager, bundle: manager.addBundle(manifest, { base: server.url }) };
}

describe('preloading', () => {
  test('does not parse, and a later load fetches nothing again', async () => {
    const { server, manager, bundle } = await remoteBundle();
    await Promise.all([bundle.preload('a'), bundle.preloadScene('s'), server.answer(3)]);
    expect(manager.assets).toEqual([]);
    await Promise.all([bundle.load('a'), bundle.loadScene('s')]);
    await bundle.preload('a');
    expect(server.requests.toSorted()).toEqual(['/a.txt', '/c.txt', '/d.txt']);
  });

  test('is overtaken by a load of what is still queued', async () => {
    const { server, bundle } = await remoteBundle();
    const preload = bundle.preloadDir('', 'text', { maxConcurrency: 1 });
    await server.arrived(1);
    const load = bundle.load('d', 'text', { maxConcurrency: 1 });
    await Promise.all([preload, load, server.answer(4)]);
    expect(server.requests).toEqual(['/a.txt', '/d.txt', '/b.txt', '/c.txt']);
  });

  test('when aborted, does not fail a load that has joined it', async () => {
    const { server, bundle } = await remoteBundle();
    const controller = new AbortController();
    const preload = failure(bundle.preload('a', 'text', { signal: controller.signal }));
    await server.arrived(1);
    const load = bundle.load('a');
    await settle();
    controller.abort();
    await server.answer(2);
    expect([(await preload).code, (await load).value]).toEqual(['aborted', '/a.txt']);
  });
});

test('an aborted load stops what only it wanted', async () => {
  const { server, manager, bundle } = await remoteBundle();
  const controller = new AbortController();
  const leaving = failure(bundle.load(['a', 'b'], 'text', { signal: controller.signal }));
  const staying = bundle.load('b');
  await server.arrived(2);
  controller.abort();
  const responseTo = (path: string) => server.waiting.find((each) => each.path === path)!.response;
  await once(responseTo('/a.txt'), 'close');
  responseTo('/b.txt').end('B');
  expect([(await leaving).code, (await staying).value]).toEqual(['aborted', 'B']);
  expect([manager.assets.length, manager.pipeline.isBusy]).toEqual([1, false]);
});
