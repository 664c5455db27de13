import { withoutLimit } from '../automata/nfa/length-limit.js';
import { toModel } from '../automata/nfa/model.js';
import { Nfa } from '../automata/nfa/nfa.js';
import type { Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';
import { fromModel } from '../formats/model-json.js';
import { overAlphabet } from '../formats/text/align.js';
import { requireKind, kindOf } from './kinds.js';
import { runLearning } from './loop.js';
import { exactOracle } from './oracles/exact-oracle.js';
import type { Outcome, Run } from './run.js';

/** Runs the loop with `truth` to answer equivalence, whoever answers membership. */
export async function learnExactly(truth: Behaviour, run: Run<Behaviour>): Promise<Outcome<Behaviour>> {
  const { alphabet, language } = run.teacher;
  requireKind(kindOf(truth), run.teacher, 'the oracle');
  if (truth instanceof Nfa) {
    return learnLanguage(truth === language ? truth : overAlphabet(truth, alphabet), run);
  }
  const { exactMachineOracle } = await import('./oracles/exact-machine-oracle.js');
  return runLearning<Behaviour>({ ...run, oracle: exactMachineOracle(truth, alphabet) });
}

/** A limit on length is set aside and put back, as the states that count up to it would be too many. */
async function learnLanguage(language: Nfa, run: Run): Promise<Outcome> {
  const { maxLength } = language;
  if (maxLength === undefined) return runLearning({ ...run, oracle: exactOracle(language) });
  const states = withoutLimit(language);
  const infer = (word: Letters): boolean | undefined =>
    word.length > maxLength ? states.accepts(word) : undefined;
  const outcome = await runLearning({ ...run, oracle: exactOracle(states), infer });
  if (outcome.status === 'waiting' || !outcome.result) return outcome;
  const model = toModel(fromModel(outcome.result.model).withMaxLength(maxLength));
  return { ...outcome, result: { ...outcome.result, model } };
}
