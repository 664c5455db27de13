import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Random } from '../../automata/random.js';
import { crashRepeatedly } from '../../bench/server/crash-harness.js';
import { scratchFolder } from '../support/scratch.js';

const program = [...process.execArgv, fileURLToPath(new URL('../../cli/main.ts', import.meta.url))];

// The harness throws at the first lost answer, repeated question or wrong model.
test('nothing is lost or asked again when the server is killed', { timeout: 400_000 }, async () => {
  const tally = await crashRepeatedly({ program, data: scratchFolder(), kills: 3, random: new Random(1) });
  for (const count of Object.values(tally)) expect(count).toBeGreaterThan(0);
});
