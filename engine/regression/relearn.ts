import { compare } from '../../formats/text/compare.js';
import { fromModel } from '../../formats/model-json.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { letterReader } from '../../automata/words/word.js';
import type { Fact } from '../answers/fact.js';
import { runLearning } from '../loop.js';
import type { Oracle } from '../oracles/oracle.js';
import type { Result } from '../result.js';
import { testingOracle } from '../oracles/testing/testing-oracle.js';
import { checkSubject, type Subject } from './check.js';
import type { CheckReport } from './report.js';

/** How many words in each direction are asked about where a hypothesis departs from the old model. */
const DEPARTURES = 8;

interface Findings {
  readonly report: CheckReport;
  /** All that the system answered. */
  readonly facts: readonly Fact[];
}

/** A check that keeps its answers, which then spare the relearning most of its search for counterexamples. */
export async function checkAndKeep(subject: Subject): Promise<Findings> {
  const facts: Fact[] = [];
  const onFact = (fact: Fact): void => {
    facts.push(fact);
    subject.onFact?.(fact);
  };
  return { report: await checkSubject({ ...subject, onFact }), facts };
}

/** Learns the system anew. The old model only suggests words to try: every answer is the system's own. */
export async function relearn(
  { model, teacher, settings, signal, onProgress }: Subject,
  { facts }: Findings,
): Promise<{ system: Nfa; result: Result }> {
  const oracle = teacher.language ? undefined : guidedBy(model, testingOracle(settings, teacher));
  const outcome = await runLearning({ teacher, settings, signal, facts, oracle, onProgress });
  if (outcome.status === 'done') return { system: fromModel(outcome.result.model), result: outcome.result };
  throw outcome.status === 'stopped' ? outcome.error : new Error('an automatic teacher left a question open');
}

/** Before any testing, has the system decide the shortest words on which hypothesis and old model differ. */
function guidedBy(old: Nfa, oracle: Oracle): Oracle {
  const toLetters = letterReader(old.alphabet);
  return {
    ...oracle,
    async judge(hypothesis, evidence) {
      const { onlyLeft, onlyRight, more } = compare(old, hypothesis, DEPARTURES - 1);
      const departures = [onlyLeft, onlyRight, ...more.onlyLeft, ...more.onlyRight].filter(
        (word) => word !== null,
      );
      const words = departures.map(toLetters);
      const answers = await evidence.ask(words);
      const word = words.find((word, index) => answers[index] !== hypothesis.accepts(word));
      return word ? { kind: 'counterexample', word } : oracle.judge(hypothesis, evidence);
    },
  };
}
