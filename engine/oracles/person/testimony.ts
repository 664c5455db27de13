import type { Model } from '../../../automata/nfa/model.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import {
  ALL_CHARACTERS,
  type CharSet,
  codePointOf,
  contains,
  subtract,
} from '../../../automata/words/char-set.js';
import { sendable } from '../../../teachers/black-box/spelling.js';
import { type Alphabet, letterReader, TEXT, type Word, wordKey } from '../../../automata/words/word.js';
import { type Aside, skippedWords } from '../../../teachers/human/asides.js';
import { type Rule, RuleBook } from '../../../teachers/human/rules.js';
import { type Fact, standingFacts } from '../../answers/fact.js';

/** All that a person has said so far. */
export interface Testimony {
  /** `TEXT` when they gave none. */
  readonly alphabet: Alphabet;
  /** Of text, a class of the only characters to ask about and to assume. */
  readonly within?: string | undefined;
  readonly facts: readonly Fact[];
  readonly rules?: readonly Rule[] | undefined;
  readonly asides?: readonly Aside[] | undefined;
  /** The hypothesis that they approved. It counts only while learning still arrives at its language. */
  readonly approved?: Model | undefined;
}

/** How many accepted words a guess shows, and how many rejected ones. */
export const SAMPLES = 6;

/** Words to answer. */
export interface Inquiry {
  kind: 'membership';
  words: Word[];
  /** A promise, made only where it can be kept: a guess comes after at most this many answers. */
  guessWithin?: number;
  /** In a workflow, the words are the steps that might follow `after`, and `after` itself if it `asksEnd`. */
  situation?: { after: Word; steps: Word; possible: Word; asksEnd: boolean };
}

/** One part of a guess in plain words, with the guesses that differ only there. */
export interface GuessPart {
  text: string;
  changes: { text: string; effect: 'wider' | 'narrower'; pattern: string }[];
}

/** What a person is shown beside the drawing, to judge a hypothesis by. */
export interface Exhibit {
  /** Set when it is short enough to read. */
  regex?: string;
  description?: string;
  parts?: GuessPart[];
  /** What the description adds to the parts, such as exceptions. */
  provisos?: string[];
  /** Words that nothing has answered yet, by what the hypothesis says of them, the likeliest to be wrong first. */
  samples: { accepted: Word[]; rejected: Word[] };
}

export interface Guess extends Exhibit {
  kind: 'equivalence';
  round: number;
  hypothesis: Model;
  /** It rests on assumptions as well as on answers. */
  assumed?: boolean;
}

/** A language that answers the learner in the person's place, wherever they have not spoken. */
export interface Assumption {
  readonly kind: 'assumption';
  readonly language: Nfa;
  /** Says more than can be told from the hypothesis alone. */
  readonly exhibit?: (hypothesis: Nfa) => Exhibit;
}

/** A testimony, ready for looking words up. */
export class Statements {
  /** In the order in which the words were first answered. */
  readonly answers: readonly Fact[];
  readonly book: RuleBook;
  /** The characters that are ruled out. */
  readonly foreign: CharSet;
  /** Those that have had no answer since. */
  readonly skipped: readonly Word[];
  readonly #byWord: ReadonlyMap<string, Fact>;
  readonly #skipped: ReadonlySet<string>;
  readonly #toLetters: (word: Word) => number[];

  constructor(readonly testimony: Testimony) {
    const { alphabet, facts, rules, asides, within } = testimony;
    this.foreign = alphabet === TEXT ? subtract(ALL_CHARACTERS, sendable({ within })) : [];
    this.#byWord = standingFacts(facts);
    this.answers = [...this.#byWord.values()];
    this.book = new RuleBook(alphabet, rules);
    this.#toLetters = letterReader(alphabet);
    this.skipped = skippedWords(asides).filter((word) => this.answerTo(word) === undefined);
    this.#skipped = new Set(this.skipped.map(wordKey));
  }

  get refutedGuesses(): number {
    return this.answers.filter(({ origin }) => origin === 'counterexample').length;
  }

  /** The person's own answer, or else their rule's. */
  answerTo(word: Word): boolean | undefined {
    return this.#byWord.get(wordKey(word))?.accepted ?? this.ruling(word);
  }

  ruling(word: Word): boolean | undefined {
    if (this.foreign.length > 0 && word.some((each) => contains(this.foreign, codePointOf(each))))
      return false;
    return this.testimony.rules?.length ? this.book.ruleFor(this.#toLetters(word))?.accepted : undefined;
  }

  isSkipped(word: Word): boolean {
    return this.#skipped.has(wordKey(word));
  }

  /** Whether it may be put to the person. */
  isOpen(word: Word): boolean {
    const { alphabet } = this.testimony;
    if (alphabet !== TEXT && !word.every((symbol) => alphabet.includes(symbol))) return false;
    return this.answerTo(word) === undefined && !this.isSkipped(word);
  }
}
