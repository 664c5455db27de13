import { type Alphabet, quoteWord, type Word } from '../automata/words/word.js';
import { type Answer, firstUnequalStep, stepsOf } from './teacher.js';

/** The teacher gave no usable answer. The message names the cause and holds no secret. */
export class TeacherError extends Error {
  override readonly name: string = 'TeacherError';
}

const VOTE = 'If it errs now and then, let it vote with --repeat 5';
const LONGEST_SHOWN = 200;

/** The teacher answered one word in two ways. A Mealy machine's word is cut after the first step that differs. */
export class InconsistentTeacherError extends TeacherError {
  override readonly name: string = 'InconsistentTeacherError';
  readonly word: Word;
  readonly answers: readonly (boolean | string)[];

  constructor(
    word: Word,
    alphabet: Alphabet,
    [first, second]: readonly [Answer, Answer] = [true, false],
    { votes, advice }: { readonly votes?: readonly [number, number]; readonly advice?: string } = {},
  ) {
    const step = firstUnequalStep(first, second);
    const answers = [stepsOf(first)[step], stepsOf(second)[step]];
    const upToStep = typeof first === 'object' ? word.slice(0, step + 1) : word;
    const shown = quoteWord(upToStep, alphabet);
    const [what, ids] =
      typeof first === 'boolean'
        ? [`both accepted and rejected ${shown}`, '']
        : [
            `answered ${shown} with both ${answers.map(quoteOutput).join(' and ')}`,
            '; if its outputs hold ids or times, leave those out',
          ];
    const usual = `${votes ? 'If it errs often, raise --repeat' : VOTE}; if it keeps state, reset it between words`;
    super(`the system ${what}${votes ? `, by ${votes.join(' votes to ')}` : ''}. ${advice ?? usual + ids}`);
    this.word = upToStep;
    this.answers = answers;
  }
}

export function quoteOutput(output: boolean | string): string {
  const text = String(output);
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}
