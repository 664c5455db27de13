import { minimalDfa } from '../../automata/constructions/dfa.js';
import { hasBit } from '../../automata/bitset.js';
import { atField, InputError } from '../../automata/errors.js';
import { inclusionWitness } from '../../automata/inclusion/witness.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { compileRegex } from '../../formats/regex/compile.js';
import {
  type Alphabet,
  letterReader,
  type Letters,
  quoteWord,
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
  readonly covered: Nfa;
  readonly uncovered: Nfa;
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
    for (const earlier of this.#rules.filter((other) => other.rule.accepted !== rule.accepted)) {
      const both = inclusionWitness(covered, earlier.uncovered);
      if (both === null) continue;
      throw new InputError(
        `this rule and the rule "${describeRule(earlier.rule, this.alphabet)}" disagree on ` +
          quoteWord(toWord(both, this.alphabet), this.alphabet),
      );
    }
    this.#rules.push({ rule, covered, uncovered: complementOfDfa(covered) });
  }

  ruleFor(word: Letters): R | undefined {
    return this.#rules.find(({ covered }) => covered.accepts(word))?.rule;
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
    return compileRegex({ pattern, alphabet });
  }
  if (!word?.length)
    throw new InputError(`a ${kind} rule needs a word that is not empty`, { field: '/word' });
  const letters = atField('/word', () => letterReader(alphabet)(word));
  const end = letters.length;
  const anything = (state: number): Transition[] => alphabet.map((_, letter) => [state, letter, state]);
  const transitions = [
    ...(kind === 'prefix' ? [] : anything(0)),
    ...letters.map((letter, at): Transition => [at, letter, at + 1]),
    ...(kind === 'suffix' ? [] : anything(end)),
  ];
  return Nfa.from({ alphabet, size: end + 1, initial: [0], accepting: [end], transitions });
}

function complementOfDfa(dfa: Nfa): Nfa {
  const states = Array.from({ length: dfa.size }, (_, state) => state);
  return Nfa.from({ ...dfa.parts(), accepting: states.filter((state) => !hasBit(dfa.accepting, state)) });
}
