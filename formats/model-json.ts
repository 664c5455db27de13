import { checkClasses } from './text/classes.js';
import { InputError } from '../automata/errors.js';
import { MODEL_FORMAT, toModel } from '../automata/nfa/model.js';
import type { Classes, Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, showAlphabet, toAlphabet } from '../automata/words/word.js';
import { AutomatonBuilder } from './common/builder.js';
import {
  describeValue,
  expected,
  fieldError,
  fieldsOf,
  isList,
  isName,
  isObject,
  parseJson,
} from './common/json-text.js';
import { checkLimit } from './common/limits.js';

/** Reads a model, or the result or session that holds one. */
export function readJson(text: string): Nfa {
  let value = parseJson(text);
  for (const key of ['result', 'model']) {
    if (isObject(value) && isObject(value[key]) && !('transitions' in value)) value = value[key];
  }
  return fromModel(value);
}

/** Checks every part of a model. An `InputError` points at the field at fault. */
export function fromModel(value: unknown): Nfa {
  if (!isObject(value)) throw new InputError(`a model is a JSON object, but this is ${describeValue(value)}`);
  const model = fieldsOf(value);
  if (model.format !== undefined && model.format !== MODEL_FORMAT) {
    throw expected('/format', `"${MODEL_FORMAT}"`, model.format);
  }
  const builder = new AutomatonBuilder();
  const symbols = readAlphabet(model.alphabet);
  for (const symbol of symbols) builder.addSymbol(symbol);
  const stateOf = readStates(model.states, builder);

  for (const key of ['initial', 'accepting'] as const) {
    const states = isName(model[key]) ? [model[key]] : listAt(`/${key}`, 'states', model[key]);
    states.forEach((state, i) => builder[key].add(stateOf(state) ?? missingState(`/${key}/${i}`, state)));
  }
  const transitions = listAt('/transitions', '[from, symbol, to]', model.transitions);
  checkLimit('transitions', transitions.length);
  for (const [i, move] of transitions.entries()) {
    if (!isList(move) || move.length !== 3) throw expected(`/transitions/${i}`, '[from, symbol, to]', move);
    const [from, label, to] = move;
    const symbol = isName(label) ? String(label) : null;
    if (symbol === null ? label !== null : !symbols.has(symbol)) {
      const message = `${describeValue(label)} is not in the alphabet ${showAlphabet(toAlphabet(symbols))}`;
      throw fieldError(`/transitions/${i}/1`, `${message} (an ε-move has null)`);
    }
    builder.addTransition(
      stateOf(from) ?? missingState(`/transitions/${i}/0`, from),
      symbol,
      stateOf(to) ?? missingState(`/transitions/${i}/2`, to),
    );
  }
  return builder.build(readClasses(model.classes, toAlphabet(symbols)));

  function missingState(field: string, state: unknown): never {
    const numbered = builder.size > 0 && builder.namedStates.size === 0;
    const known = numbered ? `the states are 0 to ${builder.size - 1}` : 'it is not listed in "states"';
    throw fieldError(field, `there is no state ${describeValue(state)}: ${known}`);
  }
}

function listAt(field: string, members: string, value: unknown): readonly unknown[] {
  if (isList(value)) return value;
  throw expected(field, `a list of ${members}`, value);
}

function readAlphabet(value: unknown): Set<string> {
  const symbols = listAt('/alphabet', 'symbols', value);
  checkLimit('symbols', symbols.length);
  return new Set(
    symbols.map((symbol, i) => {
      if (isName(symbol) && symbol !== '') return String(symbol);
      throw expected(`/alphabet/${i}`, 'a symbol of one character or more', symbol);
    }),
  );
}

/** Adds the states, and gives the function that looks one up. */
function readStates(value: unknown, builder: AutomatonBuilder): (state: unknown) => number | undefined {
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

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

function readClasses(value: unknown, alphabet: Alphabet): Classes | undefined {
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

/** The model file: one transition a line, so that a change shows well in a diff. */
export function writeJson(nfa: Nfa): string {
  const { transitions, classes = {}, ...model } = toModel(nfa);
  const inline = (items: readonly unknown[]): string =>
    `[${items.map((item) => JSON.stringify(item)).join(', ')}]`;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n    ${lines.join(',\n    ')}\n  ${close}`;
  const classLines = model.alphabet
    .filter((symbol) => Object.hasOwn(classes, symbol))
    .map((symbol) => `${JSON.stringify(symbol)}: ${JSON.stringify(classes[symbol])}`);
  const fields = [
    `"format": "${model.format}"`,
    `"alphabet": ${inline(model.alphabet)}`,
    ...(classLines.length > 0 ? [`"classes": ${block('{', classLines, '}')}`] : []),
    `"states": ${model.states}`,
    `"initial": ${inline(model.initial)}`,
    `"accepting": ${inline(model.accepting)}`,
    `"transitions": ${block('[', transitions.map(inline), ']')}`,
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
