import { pathToFileURL } from 'node:url';
import { defineConfig } from 'vitest/config';
import { transpiled } from './test/support/transpile.js';

/** These replace a module, or keep a browser for as long as their file runs. */
const ISOLATED = ['test/e2e/**/*.test.ts', 'test/teachers/black-box/throttling.test.ts'];

export default defineConfig({
  plugins: [
    {
      // A server that a test starts in its own process finds its workers' program beside this file.
      name: 'transpiled-workers',
      transform: (code, file) =>
        file.endsWith('server/jobs/worker-process.ts')
          ? code.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(transpiled(file)).href))
          : undefined,
    },
  ],
  test: {
    projects: [
      // Loading the source anew for each of some 150 files would take minutes.
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
    globalSetup: ['test/support/transpile.ts'],
    // Reading a company's certificates takes each new process longer than starting does, and tests stay on loopback.
    env: { NODE_EXTRA_CA_CERTS: '' },
    setupFiles: ['test/support/seed.ts'],
    // Vitest's default spares a core, but these tests spend much of their time waiting for other processes.
    maxWorkers: '100%',
    // Generous on purpose: these only catch hangs. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});
