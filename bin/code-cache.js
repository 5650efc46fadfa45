// The cache is executable, so it lives inside the package: only those who can change the program can change
// it, and it goes when the package does. A read-only installation simply runs without one.
const { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } = require('node:fs');
const path = require('node:path');

const folder = path.join(__dirname, '../node_modules/.cache/popmole');
const file = path.join(folder, `${process.version}-${process.arch}`);

/** V8 would accept the code of any source of the same length, so the file begins with the source's stamp. */
exports.stampOf = (source) => {
  const { ino, size, ctimeNs } = statSync(source, { bigint: true });
  // V8 copies cached code that does not start at a multiple of eight bytes.
  return Buffer.from(`${ino} ${size} ${ctimeNs}`.padEnd(64));
};

exports.readCache = (stamp) => {
  try {
    const bytes = readFileSync(file);
    return stamp.equals(bytes.subarray(0, stamp.length)) ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
};

/** V8 does not check for damage either, so the file gets its name only once all of it is on the disk. */
exports.writeCache = (stamp, serialize) => {
  const temp = `${file}.${process.pid}`;
  try {
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(temp, Buffer.concat([stamp, serialize()]), { flush: true });
      renameSync(temp, file);
    } finally {
      rmSync(temp, { force: true });
    }
  } catch {
    // The next start is slower, and tries again.
  }
};
