import { fromModel } from '../../../formats/model-json.js';
import { equivalenceWitness } from '../../../automata/inclusion/witness.js';
import type { Model } from '../../../automata/nfa/model.js';
import type { Classes, Nfa } from '../../../automata/nfa/nfa.js';
import { type Alphabet, toWord } from '../../../automata/words/word.js';
import { readExamples } from '../../answers/examples.js';
import type { Fact } from '../../answers/fact.js';
import { runLearning } from '../../loop.js';
import type { Evidence, Judgement } from '../oracle.js';
import { type Outcome, type Run, Unanswered } from '../../run.js';
import type { Settings } from '../../settings.js';
import type { Teacher } from '../../../teachers/teacher.js';
import { type Rule, RuleBook } from '../../../teachers/human/rules.js';

/** All that a person has said so far. */
export interface Testimony {
  readonly alphabet: Alphabet;
  readonly facts: readonly Fact[];
  readonly rules?: readonly Rule[] | undefined;
  /** The hypothesis that they approved. It counts only while learning still arrives at its language. */
  readonly approved?: Model | undefined;
}

export interface Consultation extends Testimony, Pick<Run, 'settings' | 'signal' | 'onRound' | 'oracle'> {
  /** Set when the symbols stand for an oracle's classes of characters. */
  readonly classes?: Classes | undefined;
}

/**
 * Learns as far as the testimony reaches, and then waits with the next question. Nothing is held between calls:
 * to answer, correct or undo is to change the testimony and consult again.
 */
export async function consult({
  alphabet,
  classes,
  rules,
  approved,
  settings = {},
  ...run
}: Consultation): Promise<Outcome> {
  const book = new RuleBook(alphabet, rules);
  const examples = readExamples(settings.examples ?? [], { alphabet }).map(({ word }) =>
    toWord(word, alphabet),
  );
  const judge = (hypothesis: Nfa, evidence: Evidence): Judgement => {
    // Where the person has answered a word themselves, the evidence no longer gives the rule's answer.
    const word = book.refute(
      hypothesis,
      (broken) => evidence.known(broken) !== book.ruleFor(broken)?.accepted,
    );
    if (word) return { kind: 'counterexample', word };
    const stands = approved !== undefined && equivalenceWitness(hypothesis, fromModel(approved)) === null;
    return stands ? { kind: 'verdict', verdict: { kind: 'approved' } } : { kind: 'pending' };
  };
  return runLearning({
    ...run,
    teacher: { ...absentTeacher(alphabet), classes },
    oracle: run.oracle ?? { judge: (hypothesis, evidence) => Promise.resolve(judge(hypothesis, evidence)) },
    // The labels became facts when the session began, and may have been corrected since.
    settings: { ...settings, examples },
    infer: (word) => book.ruleFor(word)?.accepted,
  });
}

/** The labelled examples, as the first answers of a new session. */
export function factsFromExamples({ examples = [] }: Settings, alphabet: Alphabet): Fact[] {
  return readExamples(examples, { alphabet }).flatMap(({ word, label }): Fact[] =>
    label === undefined
      ? []
      : [{ word: toWord(word, alphabet), accepted: label, origin: 'example', time: Date.now() }],
  );
}

function absentTeacher(alphabet: Alphabet): Teacher {
  return {
    alphabet,
    ask: (words) =>
      Promise.reject(
        new Unanswered({ kind: 'membership', words: words.map((word) => toWord(word, alphabet)) }),
      ),
  };
}
