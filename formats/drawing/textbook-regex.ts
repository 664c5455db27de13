import { membersOf } from '../../automata/bitset.js';
import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { compileRegex } from '../regex/compile.js';
import { charactersOf } from '../../automata/words/word.js';
import type { AutomatonBuilder } from '../common/builder.js';
import { excerpt, lineError } from '../common/source-text.js';
import { isEpsilonName } from './labels.js';

const OPERATORS = new Map(
  Object.entries({
    '(': '(?:',
    ')': ')',
    '*': '*',
    '+': '|',
    '|': '|',
    '∪': '|',
    '!': '(?:)',
    '∅': '[]',
    '·': '',
  }),
);

/** Joins two states by a regular expression as textbooks and JFLAP write them: `+` is a choice, and `!` is ε. */
export function addTextbookRegex(
  builder: AutomatonBuilder,
  { from, to, label, line }: { from: number; to: number; label: string; line: number },
): void {
  const nfa = compile(label.replace(/\s/g, '').replace(/\*+/g, '*'));
  if (!nfa) throw lineError(line, `${excerpt(label)} is not a regular expression made of +, * and brackets`);
  const first = builder.addStates(nfa.size);
  for (const state of membersOf(nfa.initial)) builder.addTransition(from, null, first + state);
  for (const state of membersOf(nfa.accepting)) builder.addTransition(first + state, null, to);
  for (const [source, letter, target] of nfa.transitions()) {
    builder.addTransition(first + source, nfa.alphabet[letter], first + target);
  }
}

function compile(expression: string): Nfa | undefined {
  // A choice with an empty side is valid JavaScript, but here `a+` would be a misread "one or more".
  if (/(^|[(+|∪])[+|∪]|[+|∪]($|\))/.test(expression)) return undefined;
  const characters = charactersOf(expression);
  const pattern = characters.map((character) => OPERATORS.get(character) ?? literal(character)).join('');
  const alphabet = characters.filter((character) => !OPERATORS.has(character) && !isEpsilonName(character));
  try {
    return compileRegex({ pattern, flags: 'u', alphabet });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function literal(character: string): string {
  return isEpsilonName(character) ? '(?:)' : `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}
