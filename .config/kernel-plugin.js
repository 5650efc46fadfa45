// Compiles the solver's AssemblyScript kernel, and serves it as src/solver/kernel-binary.ts.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const KERNEL = fromRoot('src/solver/kernel');
const BINARY_MODULE = /[\\/]solver[\\/]kernel-binary\.ts$/;
const FLAGS = [
  ['-O3', '--noAssert', '--enable', 'simd'],
  // Nothing is allocated or thrown, so the module imports nothing.
  ['--runtime', 'stub', '--use', 'abort='],
  // These warn of 64-bit addresses and of vectors passed to the host, neither of which is used.
  ['--disableWarning', '201', '--disableWarning', '112'],
].flat();
/** In Binaryen's nodes. Larger functions stay apart, so that V8 optimises each soon after it gets hot. */
const INLINED_SIZE = 150;

function cacheFile() {
  const inputs = [
    fileURLToPath(import.meta.url),
    fromRoot('node_modules/assemblyscript/package.json'),
    fromRoot('src/solver/layout.ts'),
    ...readdirSync(KERNEL).map((name) => join(KERNEL, name)),
  ];
  const hash = inputs.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256'));
  return fromRoot(`node_modules/.cache/solver-kernel/${hash.digest('hex').slice(0, 16)}.wasm`);
}

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  // Node 20 does not inline WebAssembly, and the linters cannot parse an `@inline` on a function.
  const inliner = {
    afterCompile(module) {
      binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
      module.runPasses(['inlining-optimizing']);
    },
  };
  let bytes;
  const { error } = await asc.main(['index.ts', '--baseDir', KERNEL, '-o', 'kernel.wasm', ...FLAGS], {
    stderr: process.stderr,
    transforms: [inliner],
    writeFile: (_, contents) => void (bytes = contents),
  });
  if (error) throw new Error(`The solver's kernel does not compile: ${error.message}`);
  return bytes;
}

/** By cache file, so that bundles built side by side share one compilation. */
const compilations = new Map();

async function binaryModule() {
  const file = cacheFile();
  if (!existsSync(file)) {
    if (!compilations.has(file)) compilations.set(file, compile());
    // By a rename, since another build may be reading it.
    const partial = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(partial, await compilations.get(file));
    renameSync(partial, file);
  }
  return `export const KERNEL_BASE64 = '${readFileSync(file, 'base64')}';`;
}

/** For esbuild. */
export const kernelPlugin = {
  name: 'solver-kernel',
  setup(build) {
    build.onLoad({ filter: BINARY_MODULE }, async () => ({ contents: await binaryModule() }));
  },
};

export const kernelVitePlugin = {
  name: 'solver-kernel',
  load: (id) => (BINARY_MODULE.test(id) ? binaryModule() : undefined),
};
