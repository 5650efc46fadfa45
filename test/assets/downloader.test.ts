import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { AssetManager } from '../../src/assets/index.js';
import { failure, folderWith, ManualClock, serve, serveOnCue, settle, text, until } from './support.js';

const QUICK = { retryInterval: 1 };
const create = (clock?: ManualClock) => new AssetManager({ clock }).downloader;

describe('the queue', () => {
  test('goes by priority, then by arrival', async () => {
    const { url, requests } = await serve();
    const downloader = create();
    const priorities = { low: -1, first: 0, high: 5, second: 0, middle: 2 };
    await Promise.all(
      Object.entries(priorities).map(([name, priority]) =>
        downloader.download(`${url}/${name}`, { priority, maxConcurrency: 1 }),
      ),
    );
    expect(requests).toEqual(['/high', '/middle', '/first', '/second', '/low']);
  });

  test('keeps to maxConcurrency', async () => {
    const server = await serveOnCue();
    const downloader = create(new ManualClock());
    downloader.maxConcurrency = 3;
    const all = Promise.all(Array.from({ length: 9 }, (_, n) => downloader.download(`${server.url}/${n}`)));
    for (let answered = 0; answered <= 6; answered++) {
      await server.arrived(3);
      expect(server.requests).toHaveLength(answered + 3);
      await server.answer();
    }
    await server.answer(2);
    expect(await all).toHaveLength(9);
  });

  test('caps the requests started in a frame, and leaves no timer behind', async () => {
    const clock = new ManualClock();
    let started = 0;
    const downloader = create(clock).register('.x', () => Uint8Array.of(started++));
    const all = [1, 2, 3, 4, 5].map((n) => downloader.download(`${n}.x`, { maxRequestsPerFrame: 2 }));
    await Promise.all(all.slice(0, 2));
    await clock.advance(15);
    expect(started).toBe(2);
    await clock.advance(1);
    expect(started).toBe(4);
    await clock.advance(16);
    expect(started).toBe(5);
    expect(clock.timers.size).toBe(0);
  });

  test('makes one request for all who ask at once, and a new one later', async () => {
    const { url, requests } = await serve();
    const downloader = create();
    const results = await Promise.all([1, 2, 3].map(() => downloader.download(`${url}/a`)));
    expect(results.map(text)).toEqual(['/a', '/a', '/a']);
    expect(requests).toHaveLength(1);
    await downloader.download(`${url}/a`);
    expect(requests).toHaveLength(2);
  });
});

describe('retries', () => {
  test('come 2000 ms after a 503', async () => {
    const clock = new ManualClock();
    const { url } = await serve((response, _, count) => response.writeHead(count > 1 ? 200 : 503).end('ok'));
    const retries: unknown[] = [];
    const result = create(clock).download(url, { onRetry: (error, n) => retries.push([error.status, n]) });
    await until(() => expect(retries).toEqual([[503, 1]]));
    expect([...clock.timers].map((timer) => timer.at)).toEqual([2000]);
    await clock.advance(2000);
    expect(text(await result)).toBe('ok');
  });

  test('stop after three, or four for loadRemote', async () => {
    const { url, requests } = await serve((response) => response.writeHead(503).end());
    expect(await failure(create().download(url, QUICK))).toMatchObject({ code: 'http', status: 503 });
    expect(requests.splice(0)).toHaveLength(4);
    await failure(new AssetManager().loadRemote(url, 'text', QUICK));
    expect(requests).toHaveLength(5);
  });

  test('follow a connection cut before or in the middle of the reply', async () => {
    const { url } = await serve((response, _, count) => {
      if (count === 1) response.destroy();
      else if (count === 2)
        response.writeHead(200, { 'content-length': 9 }).write('wh', () => response.destroy());
      else response.end('whole');
    });
    expect(text(await create().download(url, QUICK))).toBe('whole');
  });

  test.each([404, 403, 400])('do not follow %i', async (status) => {
    const { url, requests } = await serve((response) => response.writeHead(status).end());
    expect((await failure(create().download(url, QUICK))).status).toBe(status);
    expect(requests).toHaveLength(1);
  });
});

describe('time-outs', () => {
  test('end a reply that never starts, and close its connection', async () => {
    const [clock, server] = [new ManualClock(), await serveOnCue()];
    const result = failure(create(clock).download(server.url, { maxRetryCount: 0 }));
    await server.arrived(1);
    await Promise.all([once(server.waiting[0]!.response, 'close'), clock.advance(15_000)]);
    expect((await result).code).toBe('timeout');
  });

  test('spare a slow reply, and retry a stalled one', async () => {
    const [clock, server] = [new ManualClock(), await serveOnCue()];
    const events: unknown[] = [];
    const result = create(clock).download(`${server.url}/a`, {
      timeout: 100,
      onFileProgress: (received, total) => events.push(`${received}/${total}`),
      onRetry: (error) => events.push(error.code),
    });
    await server.arrived(1);
    const response = server.waiting.shift()!.response.writeHead(200, { 'content-length': 9 });
    for (const received of [1, 2, 3]) {
      await clock.advance(99);
      response.write('x');
      await until(() => expect(events.at(-1)).toBe(`${received}/9`));
    }
    await clock.advance(100);
    expect(events).toEqual(['0/9', '1/9', '2/9', '3/9', 'timeout']);
    await clock.advance(2000);
    await server.answer();
    expect(text(await result)).toBe('/a');
  });
});

describe('redirects', () => {
  test.each([301, 302, 303, 307, 308])('are followed for %i', async (status) => {
    const { url } = await serve((response, path) =>
      path === '/a/old' ? response.writeHead(status, { location: '../new' }).end() : response.end(path),
    );
    expect(text(await create().download(`${url}/a/old`))).toBe('/new');
  });

  test('end in a loop', async () => {
    const { url, requests } = await serve((response) => response.writeHead(302, { location: '/' }).end());
    expect((await failure(create().download(url))).message).toContain('redirects too many times');
    expect(requests).toHaveLength(11);
  });

  test('never lead to a file', async () => {
    const location = pathToFileURL(join(folderWith({ 'a.txt': 'a' }), 'a.txt')).href;
    const { url } = await serve((response) => response.writeHead(302, { location }).end());
    expect((await failure(create().download(url))).code).toBe('unsafe');
  });
});

describe('abort', () => {
  test('closes a running request and withdraws a queued one', async () => {
    const [clock, server, controller] = [new ManualClock(), await serveOnCue(), new AbortController()];
    const downloader = create(clock);
    const options = { signal: controller.signal, maxConcurrency: 1 };
    const results = ['a', 'b'].map((name) => failure(downloader.download(`${server.url}/${name}`, options)));
    await server.arrived(1);
    controller.abort();
    await once(server.waiting.shift()!.response, 'close');
    results.push(failure(downloader.download(`${server.url}/c`, options)));
    expect((await Promise.all(results)).map(({ code }) => code)).toEqual(['aborted', 'aborted', 'aborted']);
    await Promise.all([downloader.download(`${server.url}/d`, { maxConcurrency: 1 }), server.answer()]);
    await settle();
    expect(server.requests).toEqual(['/a', '/d']);
    expect(clock.timers.size).toBe(0);
  });

  test('cancels the wait for a retry', async () => {
    const [clock, controller] = [new ManualClock(), new AbortController()];
    const { url } = await serve((response) => response.writeHead(503).end());
    const options = { signal: controller.signal, onRetry: () => controller.abort() };
    expect((await failure(create(clock).download(url, options))).code).toBe('aborted');
    expect(clock.timers.size).toBe(0);
  });

  test('leaves the request to others who want it', async () => {
    const [downloader, server, controller] = [create(), await serveOnCue(), new AbortController()];
    const leaving = failure(downloader.download(`${server.url}/a`, { signal: controller.signal }));
    const staying = downloader.download(`${server.url}/a`);
    await server.arrived(1);
    controller.abort();
    await server.answer();
    expect([(await leaving).code, text(await staying)]).toEqual(['aborted', '/a']);
  });
});

test.each([
  ['Content-Length', { 'content-length': 1e9 }, 'x'],
  ['the running count', {}, 'x'.repeat(2000)],
])('refuses a large reply by %s, without waiting for its end', async (_, headers, start) => {
  const { url, requests } = await serve((response) => response.writeHead(200, headers).write(start));
  const error = await failure(create().download(url, { maxFileBytes: 1024 }));
  expect(error.message).toContain('larger than the limit of 1 KB');
  expect(requests).toHaveLength(1);
});

test('a callback that throws fails only its own caller', async () => {
  const { url } = await serve();
  const downloader = create();
  const onFileProgress = () => {
    throw new Error('oops');
  };
  const [error, bytes] = await Promise.all([
    failure(downloader.download(url, { onFileProgress })),
    downloader.download(url),
  ]);
  expect([error.code, text(bytes)]).toEqual(['failed', '/']);
});

test('has the presets, which can be changed and added, and lose to the call', async () => {
  const { presets, downloader } = new AssetManager();
  expect(presets).toEqual({
    default: { priority: 0 },
    preload: { priority: -1, maxConcurrency: 2, maxRequestsPerFrame: 2 },
    scene: { priority: 1, maxConcurrency: 8, maxRequestsPerFrame: 8 },
    bundle: { priority: 2, maxConcurrency: 8, maxRequestsPerFrame: 8 },
    remote: { maxRetryCount: 4 },
  });
  presets.default.timeout = 70_000;
  presets.mine = { priority: 7, maxConcurrency: 3, token: 'preset' };
  let seen: unknown;
  downloader.register('.x', (_, options) => ((seen = options), new Uint8Array()));
  await downloader.download('A.X', { preset: 'mine', priority: 9, maxConcurrency: undefined, extra: 1 });
  expect(seen).toMatchObject({ priority: 9, maxConcurrency: 3, timeout: 70_000, token: 'preset', extra: 1 });
  expect((await failure(downloader.download('a.x', { preset: 'nope' }))).message).toContain('"nope"');
});
