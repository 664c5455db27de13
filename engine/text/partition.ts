import { LimitError } from '../../automata/errors.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import { type CharSet, codePointOf } from '../../automata/words/char-set.js';
import { type Alphabet, type Letters, toAlphabet } from '../../automata/words/word.js';
import { nameClasses } from '../../formats/text/classes.js';
import type { Output } from '../../learner/protocol.js';
import { classifier } from '../oracles/testing/reading.js';
import type { Ask } from '../oracles/testing/shorten.js';
import { splitClass, withDigitsApart } from './splitting.js';

/** Enough for every letter and digit, and many signs, to be a class of its own. */
const MOST_CLASSES = 80;
const TOO_MANY_CLASSES =
  `the system tells apart more than ${MOST_CLASSES} classes of characters, as one does that compares ` +
  'characters with each other or computes a checksum. --within can narrow the characters';

/**
 * The carried characters, in classes that nothing has told apart yet. Each class is a letter, named by and asked
 * through its most readable member. That member keeps its place in a split, so what was asked stays useful.
 */
export class Partition {
  readonly alphabet: Alphabet;
  readonly classes: Classes;
  /** In the order of the alphabet. */
  readonly sets: readonly CharSet[];
  readonly #usual: readonly number[];
  readonly letterOf: (point: number) => number;

  constructor(sets: readonly CharSet[]) {
    const { symbols, classes } = nameClasses(sets);
    this.alphabet = toAlphabet(symbols);
    this.classes = classes;
    this.sets = this.alphabet.map((symbol) => sets[symbols.indexOf(symbol)]);
    this.#usual = this.alphabet.map(codePointOf);
    this.letterOf = classifier(this.sets);
  }

  lettersOf(points: Letters): Letters {
    return points.map(this.letterOf);
  }

  pointsOf(letters: Letters): Letters {
    return letters.map((letter) => this.#usual[letter]);
  }

  /** The word with each character replaced by the usual member of its class. */
  usual(points: Letters): Letters {
    return this.pointsOf(this.lettersOf(points));
  }

  /** The same classes, or finer ones, such that the word and its usual form get one answer. */
  async fitting(word: Letters, answer: Output, ask: Ask): Promise<Partition> {
    const usual = this.usual(word);
    const mixed = (count: number): Letters => [...usual.slice(0, count), ...word.slice(count)];
    const agrees = async (count: number): Promise<boolean> => (await ask([mixed(count)]))[0] === answer;
    if (await agrees(word.length)) return this;

    // Somewhere between the word and its usual form, one replacement changes the answer.
    const places = [...word.keys()].filter((at) => word[at] !== usual[at]);
    let [low, high] = [0, places.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (await agrees(places[middle])) low = middle;
      else high = middle;
    }
    if (this.sets.length >= MOST_CLASSES) throw new LimitError(TOO_MANY_CLASSES);
    const at = places[low];
    const [context, letter] = [mixed(at), this.letterOf(word[at])];
    const parts = await splitClass(this.sets[letter], usual[at], word[at], (points) =>
      ask(points.map((point) => context.with(at, point))),
    );
    return new Partition(this.sets.toSpliced(letter, 1, ...withDigitsApart(parts, this.sets))).fitting(
      word,
      answer,
      ask,
    );
  }
}
