import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Vitest's default spares a core, but these tests spend much of their time waiting for other processes.
    maxWorkers: '100%',
    // The server's worker processes inherit these, and so can run TypeScript.
    execArgv: ['--import', import.meta.resolve('tsx')],
    // Generous on purpose: these only catch hangs. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});
