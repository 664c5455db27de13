import { Budget } from '../../automata/budget.js';
import { minimalDfa } from '../../automata/constructions/dfa.js';
import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Oracle } from './oracle.js';

/** Each round determinizes part of the language anew. After this many, doing it once and for all is worth a try. */
const ROUNDS_BEFORE_DFA = 8;

/** That try may cost about as much as a few dozen rounds, and no more than a second or so. */
const [STEPS_PER_CELL, MOST_STEPS] = [20_000, 500_000_000];

/** A DFA that is larger than the automaton by more than this factor is the slower to compare with. */
const MOST_GROWTH = 8;

/** Gives the shortest counterexample, and of those the alphabetically least. */
export function exactOracle(language: Nfa): Oracle {
  let rounds = 0;
  return {
    exact: true,
    judge(hypothesis) {
      if (++rounds === ROUNDS_BEFORE_DFA && !language.isDeterministic()) {
        language = smallDfa(language) ?? language;
      }
      const word = equivalenceWitness(hypothesis, language);
      return Promise.resolve(
        word ? { kind: 'counterexample', word } : { kind: 'verdict', verdict: { kind: 'exact' } },
      );
    },
  };
}

function smallDfa(nfa: Nfa): Nfa | undefined {
  const steps = Math.min(STEPS_PER_CELL * (nfa.offsets.length + nfa.transitionCount), MOST_STEPS);
  const dfa = new Budget('the DFA').attempt(steps, (share) => minimalDfa(nfa, Infinity, share));
  return dfa && dfa.size <= MOST_GROWTH * nfa.size ? dfa : undefined;
}
