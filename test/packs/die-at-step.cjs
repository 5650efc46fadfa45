// Preloaded into the program, to send it SIGNAL just before its STEP-th change to the disk.
const fs = require('node:fs');

let steps = 0;
for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (++steps === Number(process.env.STEP)) process.kill(process.pid, process.env.SIGNAL);
    return original(...args);
  };
}
