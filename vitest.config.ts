import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inProject = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // The samples import the package by name, as a user's tests do.
    alias: [
      { find: /^cobmon$/, replacement: inProject('app/index.ts') },
      { find: /^cobmon\/testing$/, replacement: inProject('app/testing/index.ts') },
      { find: /^cobmon\/runtime$/, replacement: inProject('runtime/cobol/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'samples/**/*.test.ts'],
    // Loading the compiler takes longer than most files' tests, and no module keeps state that a test could leave behind.
    isolate: false,
    // Vitest would leave a core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Extra certificates would slow the start of every process that a test runs, and none needs them.
    env: { COBMON_CACHE: inProject('.cobmon/cache'), NODE_EXTRA_CA_CERTS: '' },
    // Long enough for a busy machine: speed is measured by the benchmarks, not here.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
