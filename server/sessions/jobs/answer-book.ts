import { type Word, wordKey } from '../../../automata/words/word.js';
import type { KnownAnswer } from '../../schemas/answers.js';
import type { SignedFact } from '../../storage/fact-log.js';

/** The answers that hold, each with the opposite one that it corrected. */
export class AnswerBook {
  readonly #standing = new Map<string, SignedFact>();
  readonly #replaced = new Map<SignedFact, SignedFact>();

  constructor(facts: Iterable<SignedFact>) {
    for (const fact of facts) this.add(fact);
  }

  get size(): number {
    return this.#standing.size;
  }

  add(fact: SignedFact): void {
    const key = wordKey(fact.word);
    const earlier = this.#standing.get(key);
    if (earlier) this.#standing.delete(key);
    if (fact.origin === 'disputed') return;
    this.#standing.set(key, fact);
    if (earlier && earlier.accepted !== fact.accepted) this.#replaced.set(fact, earlier);
  }

  find(word: Word): SignedFact | undefined {
    return this.#standing.get(wordKey(word));
  }

  /** In the order of their last change. */
  all(): SignedFact[] {
    return [...this.#standing.values()];
  }

  replacedBy(fact: SignedFact): SignedFact | undefined {
    return this.#replaced.get(fact);
  }

  show(fact: SignedFact): KnownAnswer {
    const earlier = this.replacedBy(fact);
    return earlier ? { ...fact, replaces: { by: earlier.by, time: earlier.time } } : fact;
  }
}
