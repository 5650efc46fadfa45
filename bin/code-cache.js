// The cache is executable, so it lives inside the package: only those who can change the program can change
// it, and it goes when the package does. A read-only installation simply runs without one.
const { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const folder = join(__dirname, '../node_modules/.cache/popmole');
const file = join(folder, `${process.version}-${process.arch}`);

/** V8 would accept the code of any source of the same length, so the file begins with a copy of the source. */
exports.readCache = (source) => {
  try {
    const bytes = readFileSync(file);
    return source.equals(bytes.subarray(0, source.length)) ? bytes.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
};

/** V8 does not check for damage either, so the file gets its name only once all of it is on the disk. */
exports.writeCache = (source, serialize) => {
  const temp = `${file}.${process.pid}`;
  try {
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(temp, Buffer.concat([source, serialize()]), { flush: true });
      renameSync(temp, file);
    } finally {
      rmSync(temp, { force: true });
    }
  } catch {
    // The next start is slower, and tries again.
  }
};
