/** V8 prints an error for a flag that it does not know, so they are set only where they have been tried. */
const NEWEST_TRIED_NODE = 24;

/** V8 answers a steady stream of short-lived frames by growing its heap to many times what is in use. */
exports.limitHeap = () => {
  if (Number.parseInt(process.versions.node, 10) > NEWEST_TRIED_NODE) return;
  const { setFlagsFromString } = require('node:v8');
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
};
