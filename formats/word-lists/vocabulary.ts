import { symbolFault, wordReader } from '../text/classes.js';
import type { InputError } from '../../automata/errors.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import { type Alphabet, TEXT, type Word, wordParser } from '../../automata/words/word.js';
import { excerpt, lineError } from '../common/source-text.js';

export interface ListedWord {
  readonly word: Word;
  readonly accepted?: boolean;
}

/** A word as a file gives it, and where: `line 3`, or `at /2`. */
export interface Entry {
  readonly word: Word;
  readonly accepted: boolean | undefined;
  readonly place: string;
}

const LABEL_PAIRS =
  'yes/no true/false 1/0 +/- y/n t/f +1/-1 1.0/0.0 accept/reject accepted/rejected positive/negative pos/neg valid/invalid wahr/falsch vrai/faux verdadero/falso';
const LABELS = new Map(
  LABEL_PAIRS.split(' ').flatMap((pair) =>
    pair.split('/').map((label, side) => [label, side === 0] as const),
  ),
);

/** Undefined for a text that is no label. */
export function labelOf(text: string): boolean | undefined {
  return LABELS.get(text.trim().toLowerCase().replace(/^'/, '').replace(/^[−–]/, '-'));
}

export function notALabel(line: number, text: string): InputError {
  return lineError(line, `${excerpt(text)} is not a label; write yes/no, true/false, 1/0 or +/-`);
}

/** What may be a word. Knowing it tells a comma or a title from a part of a word. */
export class Vocabulary {
  /** Words are real text, where a space or a quote may be meant. */
  readonly isText: boolean;
  readonly #read: (word: Word) => unknown;
  readonly #parse: (text: string) => Word;

  constructor(
    readonly alphabet: Alphabet,
    readonly classes?: Classes,
  ) {
    this.isText = alphabet === TEXT || classes !== undefined;
    this.#read = wordReader({ alphabet, classes });
    this.#parse = wordParser(alphabet);
  }

  has(symbol: string): boolean {
    return this.#read([symbol]) !== null;
  }

  fits(text: string): boolean {
    return this.#read(this.split(text)) !== null;
  }

  /** The symbols as typed; failing that, with accents joined to their letters, which macOS saves apart. */
  parse(text: string): Word {
    const [typed, joined] = [this.#parse(text), text.normalize()];
    return joined === text || this.#read(typed) !== null ? typed : this.#parse(joined);
  }

  /** Like `parse`; failing that, without padding, quotes, or spaces between single characters. */
  split(text: string): Word {
    const typed = this.parse(text);
    if (this.#read(typed) !== null) return typed;
    const bare = text.trim().replace(/^=?"(.*)"$/s, '$1');
    if (/^[λϵ]$/.test(bare) && !this.has(bare)) return [];
    const spaced = bare.split(/ +/);
    return this.isText || this.#read(spaced) === null ? this.parse(bare) : spaced;
  }

  /** Why the word is none of this vocabulary's, if it is not. */
  fault(word: Word): string | undefined {
    return this.#read(word) === null ? symbolFault(this, word) : undefined;
  }
}
