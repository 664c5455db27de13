import { InputError } from '../../automata/errors.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import type { Alphabet } from '../../automata/words/word.js';
import { checkClasses } from '../text/classes.js';
import type { AutomatonBuilder } from './builder.js';
import { describeValue, expected, fieldError, isList, isName, isObject } from './json-text.js';
import { checkLimit } from './limits.js';

// The fields that the JSON of a model and of a machine have in common.

export function listAt(field: string, members: string, value: unknown): readonly unknown[] {
  if (isList(value)) return value;
  throw expected(field, `a list of ${members}`, value);
}

export function readAlphabet(value: unknown): Set<string> {
  const symbols = listAt('/alphabet', 'symbols', value);
  checkLimit('symbols', symbols.length);
  return new Set(
    symbols.map((symbol, i) => {
      if (isName(symbol) && symbol !== '') return String(symbol);
      throw expected(`/alphabet/${i}`, 'a symbol of one character or more', symbol);
    }),
  );
}

/** Adds the states, and gives the function that looks up the one named at a path of the document. */
export function readStates(
  value: unknown,
  builder: AutomatonBuilder,
): (state: unknown, ...path: (string | number)[]) => number {
  const find = addStates(value, builder);
  return (state, ...path) => {
    const found = find(state);
    if (found !== undefined) return found;
    const numbered = builder.size > 0 && builder.namedStates.size === 0;
    const known = numbered ? `the states are 0 to ${builder.size - 1}` : 'it is not listed in "states"';
    throw fieldError(path.join('/'), `there is no state ${describeValue(state)}: ${known}`);
  };
}

function addStates(value: unknown, builder: AutomatonBuilder): (state: unknown) => number | undefined {
  const atPosition = (state: unknown): number | undefined =>
    isCount(state) && state < builder.size ? state : undefined;
  if (isCount(value)) {
    builder.addStates(value);
    return atPosition;
  }
  if (!isList(value)) throw expected('/states', 'a count or a list of names', value);
  checkLimit('states', value.length);
  for (const [i, name] of value.entries()) {
    if (!isName(name)) throw expected(`/states/${i}`, 'a name', name);
    if (builder.state(String(name)) !== i)
      throw fieldError(`/states/${i}`, `${describeValue(name)} is listed twice`);
  }
  // Where some name is a number, a number could mean either, so it is only ever a name.
  const byPosition = !value.some((name) => /^\d+$/.test(String(name)));
  return (state) => {
    if (byPosition && typeof state === 'number') return atPosition(state);
    return isName(state) ? builder.namedStates.get(String(state)) : undefined;
  };
}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

export function readClasses(value: unknown, alphabet: Alphabet): Classes | undefined {
  if (value === undefined) return undefined;
  if (!isObject(value)) throw expected('/classes', 'an object such as {"1": "[1-9]"}', value);
  const entries = Object.entries(value).map(([symbol, members]) => {
    if (typeof members !== 'string') throw expected('/classes', 'a regex class such as "[1-9]"', members);
    return [symbol, members] as const;
  });
  if (entries.length === 0) return undefined;
  const classes = Object.fromEntries(entries);
  try {
    checkClasses(alphabet, classes);
  } catch (error) {
    throw error instanceof InputError ? fieldError(`/classes${error.field ?? ''}`, error.message) : error;
  }
  return classes;
}
