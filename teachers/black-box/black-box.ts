import { InputError } from '../../automata/errors.js';
import { isCharacter, separatorOf, toWord, type Word } from '../../automata/words/word.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import type { Teacher } from '../teacher.js';
import { Asker, type BlackBox } from './asker.js';
import { inLanes } from './lanes.js';

export const WORD_PLACEHOLDER = '{word}';

/** Makes a teacher of a black box: bounded concurrency, replicas, retries and the rate limit come from here. */
export function blackBoxTeacher(box: BlackBox, context: TeacherContext): Teacher {
  const alphabet = requireAlphabet(context);
  const asker = new Asker(box, alphabet, context);
  const lanes = asker.concurrency;
  return {
    alphabet,
    ask(words, receive, signal) {
      const total = words.length;
      const size = Math.min(box.batch ?? 1, Math.ceil(total / lanes));
      return inLanes({ total, size, lanes, signal }, async (start, end, stop) => {
        const group = words.slice(start, end).map((letters) => toWord(letters, alphabet));
        for (let next = start; next < end;) {
          for (const accepted of await asker.answer(group.slice(next - start), stop))
            receive(next++, accepted);
        }
      });
    },
  };
}

/**
 * The function that gives the text of `{word}`. `place` throws an `InputError` on a text that cannot be put
 * where the word goes, and is tried on every symbol now, so that the user is not told an hour into the run.
 */
export function wordSpeller(
  context: TeacherContext,
  place: (text: string) => unknown,
): (word: Word) => string {
  const alphabet = requireAlphabet(context);
  const join = context.join ?? separatorOf(alphabet);
  const tryOut = (text: string, what: string, field: string): void => {
    try {
      place(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${what} cannot be sent: ${error.message}`, { field });
    }
  };
  for (const symbol of alphabet) tryOut(symbol, `the symbol ${JSON.stringify(symbol)}`, '/alphabet');
  tryOut(alphabet[0] + join + alphabet[0], `the separator ${JSON.stringify(join)}`, '/join');
  if (context.join === undefined && join !== '' && alphabet.some(isCharacter)) {
    context.notify?.(
      "{word} has a space between its symbols, as some are longer than a character; --join '' leaves it out",
    );
  }
  return (word) => word.join(join);
}

/** Throws on half of a surrogate pair, which has no UTF-8 and would arrive as another character. */
export function requireWellFormed(text: string): string {
  if (/\p{Surrogate}/u.test(text)) throw new InputError('half of a surrogate pair has no UTF-8 form');
  return text;
}
