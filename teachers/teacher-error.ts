import { type Alphabet, quoteWord, type Word } from '../automata/words/word.js';

/** The teacher gave no usable answer. The message names the cause and holds no secret. */
export class TeacherError extends Error {
  override readonly name: string = 'TeacherError';
}

/** The teacher answered one word in both ways. */
export class InconsistentTeacherError extends TeacherError {
  override readonly name: string = 'InconsistentTeacherError';

  constructor(
    readonly word: Word,
    alphabet: Alphabet,
    votes?: { readonly yes: number; readonly no: number },
  ) {
    super(
      `the system both accepted and rejected ${quoteWord(word, alphabet)}` +
        (votes
          ? `, by ${votes.yes} votes to ${votes.no}. If it errs often, raise --repeat`
          : '. If it errs now and then, let it vote with --repeat 5') +
        '; if it keeps state, reset it between words',
    );
  }
}
