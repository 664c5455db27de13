import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Oracle } from './oracle.js';

/** Gives the shortest counterexample, and of those the alphabetically least. */
export function exactOracle(language: Nfa): Oracle {
  return {
    exact: true,
    judge(hypothesis) {
      const word = equivalenceWitness(hypothesis, language);
      return Promise.resolve(
        word ? { kind: 'counterexample', word } : { kind: 'verdict', verdict: { kind: 'exact' } },
      );
    },
  };
}
