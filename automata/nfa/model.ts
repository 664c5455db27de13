import { membersOf } from '../bitset.js';
import type { Nfa } from './nfa.js';

export const MODEL_FORMAT = 'residua-model/1';

/** An automaton as plain JSON data, the way Residua writes it. */
export interface Model {
  format: typeof MODEL_FORMAT;
  alphabet: string[];
  /** For symbols that stand for a set of characters, that set as a regex class. */
  classes?: Record<string, string>;
  /** Every word of more characters is rejected too. The states do not count the length. */
  maxLength?: number;
  states: number;
  initial: number[];
  accepting: number[];
  transitions: [from: number, symbol: string, to: number][];
}

/** An automaton as Residua reads it: states may have names, and a `null` symbol is an ε-move. */
export interface ModelInput {
  readonly format?: string;
  readonly alphabet: readonly string[];
  readonly classes?: Readonly<Record<string, string>>;
  readonly maxLength?: number;
  readonly states: number | readonly string[];
  readonly initial: readonly (number | string)[];
  readonly accepting: readonly (number | string)[];
  readonly transitions: readonly (readonly (number | string | null)[])[];
}

/** The classes in the order of the alphabet, unless there are none. */
export function writtenClasses({
  alphabet,
  classes = {},
}: Pick<Nfa, 'alphabet' | 'classes'>): Model['classes'] {
  const named = alphabet.filter((symbol) => Object.hasOwn(classes, symbol));
  return named.length > 0 ? Object.fromEntries(named.map((symbol) => [symbol, classes[symbol]])) : undefined;
}

export function toModel(nfa: Nfa): Model {
  const { alphabet, maxLength } = nfa;
  const classes = writtenClasses(nfa);
  return {
    format: MODEL_FORMAT,
    alphabet: [...alphabet],
    ...(classes && { classes }),
    ...(maxLength !== undefined && { maxLength }),
    states: nfa.size,
    initial: membersOf(nfa.initial),
    accepting: membersOf(nfa.accepting),
    transitions: Array.from(nfa.transitions(), ([from, letter, to]) => [from, alphabet[letter], to]),
  };
}
