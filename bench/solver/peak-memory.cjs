// Preloaded into the program: prints its peak resident memory, in bytes, as the last line.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => console.log(String(process.resourceUsage().maxRSS * 1024)));
}
