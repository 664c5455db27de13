import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { automatonTeacher } from '../../../teachers/exact.js';
import { type Answer, type Fact, standingFacts } from '../../answers/fact.js';
import { runLearning } from '../../loop.js';
import type { Oracle } from '../oracle.js';
import type { Testimony } from './consult.js';
import { RuleBook } from '../../../teachers/human/rules.js';

interface Suspect extends Answer {
  /** The size of an automaton that fits all the answers once this one is reversed. */
  readonly states: number;
}

const MAX_SUSPECTS = 5;
const BUDGET_MS = 3000;

const contentWithFacts: Oracle = {
  judge: () => Promise.resolve({ kind: 'verdict', verdict: { kind: 'approved' } }),
};

/**
 * The answers whose reversal would make the automaton markedly smaller, likeliest first. Each in turn is reversed
 * and the learning is run again, with the latest hypothesis standing in for the person on words they never saw.
 * The newest answers are tried first, until the time budget is spent.
 */
export async function findSuspects(
  hypothesis: Nfa,
  { alphabet, facts, rules }: Testimony,
): Promise<Suspect[]> {
  const book = new RuleBook(alphabet, rules);
  const answers = [...standingFacts(facts).values()];
  const signal = AbortSignal.timeout(BUDGET_MS);
  const sizeFitting = async (story: readonly Fact[]): Promise<number> => {
    const outcome = await runLearning({
      teacher: automatonTeacher(hypothesis),
      oracle: contentWithFacts,
      facts: story,
      infer: (word) => book.ruleFor(word)?.accepted,
      settings: { maxStates: hypothesis.size + 1 },
      signal,
    });
    return outcome.status === 'done' ? outcome.result.model.states : Infinity;
  };

  const size = Math.min(canonicalRfa(hypothesis).size, await sizeFitting(answers));
  const suspects: Suspect[] = [];
  for (let index = answers.length - 1; index >= 0 && !signal.aborted; index--) {
    const { word, accepted } = answers[index];
    const states = await sizeFitting(answers.with(index, { ...answers[index], accepted: !accepted }));
    if (isMarkedlySmaller(states, size)) suspects.push({ word, accepted, states });
  }
  return suspects.sort((a, b) => a.states - b.states).slice(0, MAX_SUSPECTS);
}

/** Reversing the only accepted word always leaves the empty language, which says nothing against that word. */
function isMarkedlySmaller(states: number, size: number): boolean {
  return states > 0 && size - states >= Math.max(2, size / 5);
}
