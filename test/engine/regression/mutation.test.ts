import { describe, expect, test } from 'vitest';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { Random } from '../../../automata/random.js';
import { letterReader } from '../../../automata/words/word.js';
import {
  addedStates,
  checkMachine,
  machineOf,
  runMachine,
  singleFaults,
  survivors,
} from '../../../bench/mutants.js';
import { nfaOf, readTarget, targets } from '../../support/automata.js';

describe.each(targets.filter(({ family }) => family === 'validator'))('$name', ({ name }) => {
  const model = nfaOf(readTarget(name));
  const machine = machineOf(minimalDfa(model));

  test('passes unchanged, on words that kill every single fault', async () => {
    const { report, asked } = await checkMachine(model, machine);
    expect(report).toMatchObject({ same: true, verdict: { extraStates: 0, tests: asked.length } });
    expect(survivors(singleFaults(machine), machine, asked)).toEqual([]);
  });

  test('with one extra state, passes on words that kill added states', async () => {
    const { report, asked } = await checkMachine(model, machine, { extraStates: 1 });
    expect(report).toMatchObject({ same: true, verdict: { extraStates: 1 } });
    expect(survivors(addedStates(machine, 150, new Random(1)), machine, asked)).toEqual([]);
  });

  test('a mutant fails with true witnesses', async () => {
    const mutant = new Random(1).pick(singleFaults(machine));
    const { report } = await checkMachine(model, mutant);
    expect(report.witnesses).not.toEqual([]);
    for (const witness of report.witnesses) {
      const word = letterReader(model.alphabet)(witness.word);
      expect(witness).toMatchObject({ model: runMachine(machine, word), system: runMachine(mutant, word) });
      expect(witness.model).not.toBe(witness.system);
    }
  });
});
