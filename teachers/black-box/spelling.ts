import { atField, InputError } from '../../automata/errors.js';
import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  contains,
  intersect,
  union,
} from '../../automata/words/char-set.js';
import {
  isCharacter,
  type Letters,
  quoteWord,
  separatorOf,
  TEXT,
  toWord,
  type Word,
} from '../../automata/words/word.js';
import { parseClass } from '../../formats/regex/class-reader.js';
import { alphabetOf, type TeacherContext } from '../context.js';

export const WORD_PLACEHOLDER = '{word}';

/** No place treats one character from here on unlike another. */
const BEYOND_LATIN_1 = 0x100;

export interface Speller {
  /** The text of `{word}`. */
  readonly spell: (word: Word) => string;
  /** With no alphabet, the characters that arrive unchanged wherever they stand in a word. */
  readonly carries?: CharSet;
}

/**
 * `place` throws an `InputError` on a text that cannot be put where the word goes. It is tried on every
 * symbol now, so that the user is not told an hour into the run.
 */
export function wordSpeller(context: TeacherContext, place: (text: string) => unknown): Speller {
  const alphabet = alphabetOf(context);
  const join = context.join ?? separatorOf(alphabet);
  const spell = (word: Word): string => word.join(join);
  const objectionTo = (text: string): string | undefined => {
    try {
      place(text);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
  const tryOut = (text: string, what: string, field: string): void => {
    const objection = objectionTo(text);
    if (objection !== undefined) throw new InputError(`${what} cannot be sent: ${objection}`, { field });
  };
  for (const symbol of alphabet) tryOut(symbol, `the symbol ${JSON.stringify(symbol)}`, '/alphabet');
  const sample = alphabet.at(0) ?? 'a';
  tryOut(spell([sample, sample]), `the separator ${JSON.stringify(join)}`, '/join');
  if (context.join === undefined && join !== '' && alphabet.some(isCharacter)) {
    context.notify?.(
      "{word} has a space between its symbols, as some are longer than a character; --join '' leaves it out",
    );
  }
  if (alphabet !== TEXT) return { spell };
  const ranges = Array.from({ length: BEYOND_LATIN_1 }, (_, point) => charRange(point));
  ranges.push(charRange(BEYOND_LATIN_1, 0x10ffff));
  return { spell, carries: union(ranges.filter(([first]) => !objectionTo(String.fromCodePoint(first)))) };
}

/** What a teacher of text may be sent: the characters that it can carry, and that `within` allows. */
export function sendable({ within }: TeacherContext, carried = ALL_CHARACTERS): CharSet {
  const allowed = within === undefined ? ALL_CHARACTERS : atField('/within', () => parseClass(within));
  const characters = [carried, allowed, ALL_CHARACTERS].reduce(intersect);
  if (characters.length > 0) return characters;
  throw new InputError(`this teacher can be sent no character of ${within}`, { field: '/within' });
}

export function requireSendable(text: Letters, characters: CharSet): void {
  const point = text.find((letter) => !contains(characters, letter));
  if (point === undefined) return;
  const [word, character] = [text, [point]].map((letters) => quoteWord(toWord(letters, TEXT), TEXT));
  throw new InputError(
    `${word} cannot be sent: ${character} is outside --within, or would not arrive unchanged`,
  );
}

/** Throws on half of a surrogate pair, which has no UTF-8 and would arrive as another character. */
export function requireWellFormed(text: string): string {
  if (/\p{Surrogate}/u.test(text)) throw new InputError('half of a surrogate pair has no UTF-8 form');
  return text;
}
