#!/usr/bin/env node
// This folder is CommonJS, which spares the start of Node's ESM loader.
// Old versions of Node must get as far as the message, so this file keeps to old syntax.
const version = process.versions.node.split('.').map(Number);

// Node 21, and 22 before 22.3, are newer than 20.19 but lack `getBuiltinModule`.
if (version[0] < 20 || (version[0] === 20 && version[1] < 19) || !process.getBuiltinModule) {
  console.error('popmole needs Node.js 20.19, or 22.3 or newer; this is ' + process.version + '.');
  process.exitCode = 1;
} else {
  require('./run-bundle.js');
}
