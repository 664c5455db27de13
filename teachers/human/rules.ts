import { minimalDfa } from '../../automata/constructions/dfa.js';
import { hasBit } from '../../automata/bitset.js';
import { atField, InputError } from '../../automata/errors.js';
import { inclusionWitness } from '../../automata/inclusion/witness.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { escapeCharacter } from '../../formats/regex/class-writer.js';
import { align } from '../../formats/text/align.js';
import { wordReader } from '../../formats/text/classes.js';
import { compileRegex } from '../../formats/regex/compile.js';
import {
  type Alphabet,
  letterReader,
  type Letters,
  quoteWord,
  TEXT,
  toWord,
  type Word,
} from '../../automata/words/word.js';
import { wordsOutside } from '../../automata/words/enumerate.js';

/** Answers for a person: every word that starts with, ends with or contains `word`, or matches `pattern`. */
export interface Rule {
  readonly kind: 'prefix' | 'suffix' | 'contains' | 'regex';
  readonly word?: Word;
  readonly pattern?: string;
  readonly accepted: boolean;
}

const MAX_RULE_STATES = 1000;

interface CompiledRule<R> {
  readonly rule: R;
  /** Over the session's alphabet or, for text, over classes of its own. */
  readonly covered: Nfa;
  readonly uncovered: Nfa;
  readonly covers: (word: Letters) => boolean;
}

/** A person's rules, no two of which disagree on any word. */
export class RuleBook<R extends Rule = Rule> {
  readonly #rules: CompiledRule<R>[] = [];

  constructor(
    private readonly alphabet: Alphabet,
    rules: Iterable<R> = [],
  ) {
    for (const rule of rules) this.add(rule);
  }

  /** Throws an `InputError` if the rule is malformed or disagrees with an earlier one. */
  add(rule: R): void {
    const covered = minimalDfa(wordsCoveredBy(rule, this.alphabet), MAX_RULE_STATES);
    const isText = this.alphabet === TEXT;
    for (const earlier of this.#rules.filter((other) => other.rule.accepted !== rule.accepted)) {
      const [ours, others] = isText ? apartFrom(covered, earlier.covered) : [covered, earlier.uncovered];
      const both = inclusionWitness(ours, others);
      if (both === null) continue;
      throw new InputError(
        `this rule and the rule "${describeRule(earlier.rule, this.alphabet)}" disagree on ` +
          quoteWord(toWord(both, ours.alphabet), this.alphabet),
      );
    }
    const read = wordReader(covered);
    const covers = (word: Letters): boolean => {
      const letters = isText ? read(toWord(word, TEXT)) : word;
      return letters !== null && covered.accepts(letters);
    };
    this.#rules.push({ rule, covered, uncovered: complementOfDfa(covered), covers });
  }

  /** The words that each rule answers, and its answer. */
  get rulings(): { words: Nfa; accepted: boolean }[] {
    return this.#rules.map(({ covered, rule }) => ({ words: covered, accepted: rule.accepted }));
  }

  ruleFor(word: Letters): R | undefined {
    return this.#rules.find(({ covers }) => covers(word))?.rule;
  }

  /** A word on which the hypothesis breaks a rule, other than those for which the person made an exception. */
  refute(hypothesis: Nfa, isException: (word: Letters) => boolean): Letters | undefined {
    for (const { rule, covered, uncovered } of this.#rules) {
      const broken = rule.accepted ? wordsOutside(covered, hypothesis) : wordsOutside(hypothesis, uncovered);
      for (const word of broken) if (!isException(word)) return word;
    }
    return undefined;
  }
}

export function describeRule({ kind, word = [], pattern, accepted }: Rule, alphabet: Alphabet): string {
  const verb = { prefix: 'starts with', suffix: 'ends with', contains: 'contains', regex: 'matches' }[kind];
  const operand = kind === 'regex' ? `/${pattern ?? ''}/` : quoteWord(word, alphabet);
  return `whatever ${verb} ${operand} is ${accepted ? 'accepted' : 'rejected'}`;
}

function wordsCoveredBy({ kind, word, pattern }: Rule, alphabet: Alphabet): Nfa {
  if (kind === 'regex') {
    if (pattern === undefined) throw new InputError('a regex rule needs a pattern', { field: '/pattern' });
    return compileRegex({ pattern, alphabet: alphabet === TEXT ? undefined : alphabet });
  }
  if (!word?.length)
    throw new InputError(`a ${kind} rule needs a word that is not empty`, { field: '/word' });
  const letters = atField('/word', () => letterReader(alphabet)(word));
  if (alphabet === TEXT) {
    const text = letters.map((point) => `[${escapeCharacter(point, '\\[]^-')}]`).join('');
    const [before, after] = [kind === 'prefix' ? '' : '.*', kind === 'suffix' ? '' : '.*'];
    return compileRegex({ pattern: before + text + after, flags: 'su' });
  }
  const end = letters.length;
  const anything = (state: number): Transition[] => alphabet.map((_, letter) => [state, letter, state]);
  const transitions = [
    ...(kind === 'prefix' ? [] : anything(0)),
    ...letters.map((letter, at): Transition => [at, letter, at + 1]),
    ...(kind === 'suffix' ? [] : anything(end)),
  ];
  return Nfa.from({ alphabet, size: end + 1, initial: [0], accepting: [end], transitions });
}

/** Over common classes, the words of `ours` and those that are not `theirs`. */
function apartFrom(ours: Nfa, theirs: Nfa): [Nfa, Nfa] {
  const [left, right] = align(ours, theirs);
  return [left, complementOfDfa(minimalDfa(right))];
}

function complementOfDfa(dfa: Nfa): Nfa {
  const states = Array.from({ length: dfa.size }, (_, state) => state);
  return Nfa.from({ ...dfa.parts(), accepting: states.filter((state) => !hasBit(dfa.accepting, state)) });
}
