import type { Alphabet, Letters } from '../automata/words/word.js';
import type { Behaviour } from '../formats/behaviour.js';
import type { Output } from '../learner/protocol.js';
import type { WordId, WordTrie } from '../learner/word-trie.js';
import type { Teacher } from '../teachers/teacher.js';
import { answerOf, answersAlong } from './answer-of.js';
import type { KnownAnswers } from './answers/known-answers.js';

/**
 * How one run of a learner sees the teacher. A `WordId` and a hypothesis are the learner's, and `Letters` are
 * the teacher's. Over an alphabet the two are the same; over text the learner sees classes of characters.
 */
export interface View {
  readonly alphabet: Alphabet;
  readonly words: WordTrie;
  observed(word: WordId): Output | undefined;
  ask(words: readonly WordId[]): Promise<Output[]>;
  /** The hypothesis over the learner's letters, with what they stand for. */
  labelled(hypothesis: Behaviour): Behaviour;
  /** The hypothesis as an oracle judges it. Over text it also becomes the guide for cutting words to the limit. */
  judged(hypothesis: Behaviour): Behaviour;
  /** The hypothesis as a user gets it. */
  published(hypothesis: Behaviour): Behaviour;
  answerOf(hypothesis: Behaviour, word: Letters): Output;
  /** A word of this run that the hypothesis gets wrong. */
  refute(hypothesis: Behaviour): Letters | undefined;
  /** The same, among the facts of earlier runs that have not come up again. */
  refuteFromStore(hypothesis: Behaviour): Letters | undefined;
  /** A counterexample that the learner can take, or a finer view in which the learner has to begin again. */
  explain(
    word: Letters,
    hypothesis: Behaviour,
    refine: (word: Letters) => Promise<Letters>,
  ): Promise<Letters | View>;
  idOf(word: Letters): WordId;
}

export function directView(answers: KnownAnswers<Output>, { alphabet, classes }: Teacher): View {
  const { words } = answers;
  const lettersOf = (word: WordId | undefined): Letters | undefined =>
    word === undefined ? undefined : words.letters(word);
  return {
    alphabet,
    words,
    observed: (word) => answers.answerTo(word),
    ask: (batch) => answers.ask(batch, 'membership'),
    labelled: (hypothesis) => hypothesis.withClasses(classes),
    judged: (hypothesis) => hypothesis,
    published: (hypothesis) => hypothesis.withClasses(classes),
    answerOf,
    refute: (hypothesis) => lettersOf(answers.refute(answersAlong(hypothesis, words))),
    refuteFromStore: (hypothesis) => lettersOf(answers.refuteFromStore(answersAlong(hypothesis, words))),
    explain: (word, _, refine) => refine(word),
    idOf: (word) => answers.idOf(word),
  };
}
