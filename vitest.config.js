import { defineConfig } from 'vitest/config';
import { kernelVitePlugin } from './.config/kernel-plugin.js';

export default defineConfig({
  plugins: [kernelVitePlugin],
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // End-to-end tests mostly wait, so they can share few cores.
    maxWorkers: 3,
    // A guard against hangs only: no test asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
