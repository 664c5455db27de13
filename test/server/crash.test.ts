import { expect, test } from 'vitest';
import { Random } from '../../automata/random.js';
import { crashRepeatedly } from '../../bench/server/crash-harness.js';
import { scratchFolder } from '../support/scratch.js';
import { MAIN } from '../support/transpile.js';

const program = [MAIN];

// The harness throws at the first lost answer, repeated question or wrong model.
test('nothing is lost or asked again when the server is killed', { timeout: 400_000 }, async () => {
  const { blackBoxSessions, ...tally } = await crashRepeatedly({
    program,
    data: scratchFolder(),
    kills: 3,
    random: new Random(1),
  });
  const { text, 'a Mealy machine': mealy } = blackBoxSessions;
  for (const count of [text, mealy, ...Object.values(tally)]) expect(count).toBeGreaterThan(0);
});
