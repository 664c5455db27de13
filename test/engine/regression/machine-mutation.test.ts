import { expect, test } from 'vitest';
import { toMachineModel } from '../../../automata/machines/machine-model.js';
import { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Random } from '../../../automata/random.js';
import { checkMachine } from '../../../library/check.js';
import { learnMachine } from '../../../library/learn-machine.js';
import { randomMachine } from '../../support/random-machines.js';

const stateAfter = (machine: Machine, word: readonly string[]): number =>
  machine.reach(word.map((symbol) => machine.alphabet.indexOf(symbol)));

test('a check catches every changed output of a Moore state', async () => {
  const random = new Random(5);
  for (let run = 0; run < 4; run++) {
    const model = minimalMachine(randomMachine(random, 'moore', 9, 2));
    for (const [state, was] of model.outputs.entries()) {
      for (const output of new Set([...model.outputs, 'other'])) {
        const outputs = model.outputs.with(state, output);
        const teacher = (word: string[]) => outputs[stateAfter(model, word)];
        const { same, witnesses } = await checkMachine({
          machine: toMachineModel(model),
          teacher,
          tests: 60,
        });
        expect(same).toBe(output === was);
        for (const witness of witnesses) expect(witness).toMatchObject({ model: was, system: output });
      }
    }
  }
});

test('and so it does over text, however deep the state lies', async () => {
  const stateOf = (word: string[]) => (/^\d*$/.test(word.join('')) ? Math.min(word.length, 7) : -1);
  const verdictIn = (state: number) =>
    state < 0 ? 'not_digits' : state < 6 ? 'short' : state > 6 ? 'long' : 'ok';
  const { machine } = await learnMachine({
    teacher: (word: string[]) => verdictIn(stateOf(word)),
    examples: ['123456'],
    tests: 500,
  });
  expect(machine.states).toBe(9);
  for (let changed = -1; changed <= 7; changed++) {
    const output = verdictIn(changed) === 'short' ? 'long' : 'short';
    const teacher = (word: string[]) => (stateOf(word) === changed ? output : verdictIn(stateOf(word)));
    const { witnesses } = await checkMachine({ machine, teacher });
    expect(witnesses[0]).toMatchObject({ model: verdictIn(changed), system: output });
  }
});
