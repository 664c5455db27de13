import { Machine } from '../../automata/machines/machine.js';
import { outputsOf } from '../../automata/machines/languages.js';
import { isEmpty } from '../../automata/words/enumerate.js';
import { contains } from '../../automata/words/char-set.js';
import { letterReader, type Letters } from '../../automata/words/word.js';
import type { Behaviour } from '../../formats/behaviour.js';
import type { Output } from '../../learner/protocol.js';
import { quoteOutput, TeacherError } from '../../teachers/teacher-error.js';
import { knownBehaviour, type Teacher } from '../../teachers/teacher.js';
import type { OutputOf } from '../answer-of.js';
import type { Fact } from '../answers/fact.js';
import { type AnyOracle, learnedIn, oracleFor } from '../kinds.js';
import { learnExactly } from '../learn-exactly.js';
import { runLearning } from '../loop.js';
import type { ResultOf } from '../run.js';
import { checkSubject, compareExactly } from './check.js';
import type { CheckReport } from './report.js';
import type { Subject } from './subject.js';

interface Findings<B extends Behaviour> {
  readonly report: CheckReport<OutputOf<B>>;
  /** All that the system answered. */
  readonly facts: readonly Fact[];
}

/** A check that keeps its answers, which then spare the relearning most of its search for counterexamples. */
export async function checkAndKeep<B extends Behaviour>(subject: Subject<B>): Promise<Findings<B>> {
  const facts: Fact[] = [];
  const onFact = (fact: Fact): void => {
    facts.push(fact);
    subject.onFact?.(fact);
  };
  return { report: await checkSubject({ ...subject, onFact }), facts };
}

/** Learns the system anew. The old model only suggests words to try: every answer is the system's own. */
export async function relearn<B extends Behaviour>(
  { model, teacher, settings, signal, onProgress }: Subject<B>,
  { facts }: Findings<B>,
): Promise<{ system: B; result: ResultOf<B> }> {
  const known = knownBehaviour(teacher);
  const run = { teacher, settings, signal, facts, onProgress };
  const outcome = await (known
    ? learnExactly(known, run)
    : runLearning<Behaviour>({
        ...run,
        oracle: guidedBy(model, teacher, await oracleFor(teacher, settings)),
      }));
  if (outcome.status === 'stopped') throw outcome.error;
  if (outcome.status === 'waiting') throw new Error('an automatic teacher left a question open');
  const { result } = outcome;
  const system = learnedIn(result);
  if (!known) refuseCollapse(model, system);
  return { system: system as B, result: result as ResultOf<B> };
}

/** Before any testing, has the system decide the shortest words on which hypothesis and old model differ. */
export function guidedBy(old: Behaviour, teacher: Teacher, oracle: AnyOracle): AnyOracle {
  return {
    ...oracle,
    async judge(hypothesis, evidence, notify) {
      const tried = departures(old, hypothesis, teacher);
      const answers = await evidence.ask(tried.map(({ word }) => word));
      const word = tried.find(({ answer }, index) => answers[index] !== answer)?.word;
      return word ? { kind: 'counterexample', word } : oracle.judge(hypothesis, evidence, notify);
    },
  };
}

/** The shortest words on which two models differ and that the teacher can be asked, with the second's answers. */
export function departures(
  first: Behaviour,
  second: Behaviour,
  { alphabet, carries }: Teacher,
): { word: Letters; answer: Output }[] {
  const toLetters = letterReader(alphabet);
  return compareExactly(first, second)
    .witnesses.map(({ word, system }) => ({ word: toLetters(word), answer: system }))
    .filter(({ word }) => !carries || word.every((point) => contains(carries, point)));
}

/** A system that has begun to answer everything alike is far more likely locked or broken than changed. */
function refuseCollapse(old: Behaviour, system: Behaviour): void {
  const answer = soleAnswer(system);
  if (answer === undefined || soleAnswer(old) !== undefined) return;
  throw new TeacherError(
    `the system now ${answer === false ? 'accepts nothing, so its language is empty' : `answers every word with ${quoteOutput(answer)}`}. ` +
      'That is what an expired credential, a wrong address or an outage looks like, so the old model is kept. ' +
      'If it is meant, write the new one with `residua learn`',
  );
}

function soleAnswer(behaviour: Behaviour): string | false | undefined {
  if (!(behaviour instanceof Machine)) return isEmpty(behaviour) ? false : undefined;
  const outputs = outputsOf(behaviour);
  return outputs.length === 1 ? outputs[0] : undefined;
}
