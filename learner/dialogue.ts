import { InputError, LimitError } from '../automata/errors.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Letters, quoteWord, toWord } from '../automata/words/word.js';
import type { Asking, Basis, LearnerSetup } from './protocol.js';
import { ABSENT, type WordId } from './word-trie.js';

const [UNKNOWN, PENDING, REJECTED, ACCEPTED] = [0, 1, 2, 3];

/** A learner's side of the protocol: it asks no word twice, and remembers what it was told. */
export class Dialogue {
  /** The answered words, oldest first. */
  readonly answered: WordId[] = [];
  #answers = new Uint8Array(0);

  constructor(readonly setup: LearnerSetup) {}

  /** The answer, if there has been one. */
  known(word: WordId): boolean | undefined {
    if (word === ABSENT || word >= this.#answers.length || this.#answers[word] < REJECTED) return undefined;
    return this.#answers[word] === ACCEPTED;
  }

  /** Answers all the words, with one batch for those that are not known. */
  *ask(words: readonly WordId[]): Asking<boolean[]> {
    const answers = this.#answersWithRoom();
    const batch: WordId[] = [];
    for (const word of words) {
      if (answers[word] !== UNKNOWN) continue;
      answers[word] = PENDING;
      batch.push(word);
    }
    if (batch.length > 0) {
      const reply = (yield { kind: 'membership', words: batch }) as readonly boolean[];
      batch.forEach((word, index) => {
        answers[word] = reply[index] ? ACCEPTED : REJECTED;
        this.answered.push(word);
      });
    }
    return words.map((word) => answers[word] === ACCEPTED);
  }

  /** A word that the hypothesis gets wrong by the teacher's own answer, or `null` when it is approved. */
  *propose(hypothesis: Nfa, describe: () => Basis): Asking<Letters | null> {
    const word = (yield { kind: 'equivalence', hypothesis, describe }) as WordId | null;
    if (word === null) return null;
    const { alphabet, words } = this.setup;
    const letters = words.letters(word);
    const [accepted] = yield* this.ask([word]);
    if (accepted !== hypothesis.accepts(letters)) return letters;
    throw new InputError(
      `${quoteWord(toWord(letters, alphabet), alphabet)} is not a counterexample: ` +
        `the hypothesis and the teacher both ${accepted ? 'accept' : 'reject'} it`,
    );
  }

  #answersWithRoom(): Uint8Array {
    const { size } = this.setup.words;
    if (size > this.#answers.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.#answers);
      this.#answers = larger;
    }
    return this.#answers;
  }
}

export function checkStateLimit(states: number, { maxStates }: LearnerSetup): void {
  if (states <= maxStates) return;
  throw new LimitError(
    `learning needs more than ${maxStates} states: the language may not be regular. ` +
      'If it is, raise --max-states',
  );
}
