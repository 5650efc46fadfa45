// Preloaded into the program under test. On SIGUSR2 it answers through the terminal with its own figures.
const { readFileSync, writeSync } = require('node:fs');

/** On Linux `maxRSS` survives `exec`, so it could be the peak of the benchmark that started us. */
function peakRss() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))[1]) * 1024;
}

process.on('SIGUSR2', () => {
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  globalThis.gc?.();
  const figures = {
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    peakRss: peakRss(),
    heap: process.memoryUsage().heapUsed,
    timers: process.getActiveResourcesInfo().filter((kind) => /Timeout|Immediate/.test(kind)).length,
  };
  writeSync(1, `\x1b_${JSON.stringify(figures)}\x1b\\`);
});
