import { shortestDifference } from '../../automata/machines/differences.js';
import type { Machine } from '../../automata/machines/machine.js';
import type { Alphabet } from '../../automata/words/word.js';
import { overInputs } from '../../formats/text/over-inputs.js';
import type { Oracle } from './oracle.js';

/** Gives the shortest counterexample over these inputs, and of those the alphabetically least. */
export function exactMachineOracle(machine: Machine, inputs: Alphabet): Oracle<Machine, string> {
  const truth = overInputs(machine, inputs);
  return {
    exact: true,
    judge(hypothesis) {
      const word = shortestDifference(hypothesis, truth)?.word;
      return Promise.resolve(
        word ? { kind: 'counterexample', word } : { kind: 'verdict', verdict: { kind: 'exact' } },
      );
    },
  };
}
