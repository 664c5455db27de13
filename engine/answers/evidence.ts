import type { Letters } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import type { WordId } from '../../learner/word-trie.js';
import type { KnownAnswers } from './known-answers.js';
import type { Evidence } from '../oracles/oracle.js';

/** An oracle's view of the known answers. `beforeAsking` is awaited ahead of each batch. */
export function evidenceFrom<Out extends Output>(
  answers: KnownAnswers<Out>,
  beforeAsking?: (batch: readonly WordId[]) => Promise<void>,
): Evidence<Out> {
  const idsOf = (words: readonly Letters[]): WordId[] => words.map((word) => answers.idOf(word));
  return {
    get size() {
      return answers.answered.length;
    },
    at(index) {
      const word = answers.answered[index];
      return { word: answers.words.letters(word), answer: answers.answerTo(word) as Out };
    },
    known: (word) => answers.answerTo(answers.idOf(word)),
    trace: (word) => answers.trace(word),
    async ask(words) {
      const batch = idsOf(words);
      await beforeAsking?.(batch);
      return answers.ask(batch, 'test');
    },
    confirm: (words) => answers.confirm(idsOf(words)),
  };
}
