import { expect, test } from 'vitest';
import { Pipeline, type Pipe } from '../../src/assets/index.js';
import { failure, inMemory, settle } from './support.js';

const mark = (id: string): Pipe => ({ id, handle: ({ content }) => `${(content as string) ?? ''}${id}` });
const contents = async (run: ReturnType<Pipeline['run']>) => (await run).items.map((item) => item.content);

test('appends, inserts, looks up and removes pipes', async () => {
  const later: Pipe = { id: 'd', handle: async (item) => `${item.content as string}d` };
  const pipeline = new Pipeline([mark('b')]).append(later).insert(mark('a'), 0).insertAfter('b', mark('c'));
  expect(await contents(pipeline.run(['x']))).toEqual(['abcd']);
  expect(pipeline.getPipe('d')).toBe(later);
  expect([pipeline.removePipe('b'), pipeline.removePipe('b')]).toEqual([true, false]);
  expect(await contents(pipeline.run([{ url: 'x', skipPipes: ['c'] }]))).toEqual(['ad']);
  expect((await failure(() => pipeline.append(mark('a')))).code).toBe('duplicate');
  expect((await failure(() => pipeline.insertAfter('z', mark('y')))).code).toBe('not-found');
  expect(() => pipeline.insert(mark('y'), 9)).toThrow(RangeError);
});

test('takes the type from the extension unless one is given', async () => {
  const { items } = await new Pipeline().run(['a.png?v=1', { url: 'b.png', type: 'binary' }]);
  expect(items.map((item) => item.type)).toEqual(['png', 'binary']);
});

test('lets items flow independently, reports progress and lists every failure', async () => {
  let finish = () => {};
  const handle: Pipe['handle'] = ({ id }) => {
    if (id.startsWith('bad')) throw new Error('broken');
    return id === 'slow' ? new Promise<void>((resolve) => (finish = resolve)) : undefined;
  };
  const pipeline = new Pipeline([{ id: 'work', handle }]);
  const progress: string[] = [];
  const run = pipeline.run(['slow', 'bad1', 'bad2', 'quick'], {
    onProgress: (done, total, item) => progress.push(`${done}/${total} ${item.id}`),
  });
  await settle();
  expect(progress).toEqual(['1/4 bad1', '2/4 bad2', '3/4 quick']);
  expect([pipeline.isBusy, pipeline.getItem('slow')?.url]).toEqual([true, 'slow']);
  finish();
  expect((await run).failed.map((item) => item.error?.message)).toEqual(['bad1: broken', 'bad2: broken']);
  expect(pipeline.isBusy).toBe(false);
});

function withDependencies(graph: Record<string, string[]>) {
  const handle: Pipe['handle'] = async ({ id }, flow) =>
    `${id}(${(await flow.waitFor(graph[id] ?? [])).map((item) => item.content as string).join()})`;
  return new Pipeline([{ id: 'link', handle }]);
}

test('waits for dependencies, which items share', async () => {
  const run = withDependencies({ a: ['b', 'c'], b: ['d'], c: ['d'] }).run(['a']);
  expect(await contents(run)).toEqual(['a(b(d()),c(d()))', 'b(d())', 'c(d())', 'd()']);
});

test('fails a cycle rather than hanging', async () => {
  const { failed } = await withDependencies({ a: ['b'], b: ['a'] }).run(['a']);
  expect(failed.map((item) => item.error?.message)).toEqual(
    Array(2).fill('b: dependency cycle: b -> a -> b'),
  );
});

test('emits items that inherit the pipes already passed', async () => {
  const unpack: Pipe = { id: 'unpack', handle: (_, flow) => flow.emit([{ url: 'part', content: '>' }]) };
  expect(await contents(new Pipeline([mark('a'), unpack, mark('b')]).run(['zip']))).toEqual(['ab', '>b']);
});

test('removes and clears items, which go no further', async () => {
  const pipeline = new Pipeline([{ id: 'wait', handle: settle }, mark('late')]);
  const run = pipeline.run(['a', 'b']);
  await Promise.resolve();
  expect([pipeline.removeItem('a'), pipeline.removeItem('a'), pipeline.isBusy]).toEqual([true, false, true]);
  pipeline.clear();
  await settle();
  const outcomes = (await run).failed.map((item) => [item.error?.code, item.content]);
  expect(outcomes).toEqual(Array.from({ length: 2 }, () => ['aborted', undefined]));
});

test("the manager's loads go through its pipeline", async () => {
  const { manager, bundle } = inMemory({ 'a.txt': 'locked' });
  manager.pipeline.insertAfter('download', { id: 'unlock', handle: () => 'open' }).append(mark('!'));
  expect((await bundle.load('a')).value).toBe('open!');
});
