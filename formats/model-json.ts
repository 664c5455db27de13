import { InputError } from '../automata/errors.js';
import { MACHINE_FORMAT } from '../automata/machines/machine-model.js';
import { MODEL_FORMAT } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, isCharacter, showAlphabet, toAlphabet } from '../automata/words/word.js';
import { AutomatonBuilder } from './common/builder.js';
import {
  describeValue,
  expected,
  fieldError,
  fieldsOf,
  isList,
  isName,
  isObject,
} from './common/json-text.js';
import { checkLimit } from './common/limits.js';
import { isCount, listAt, readAlphabet, readClasses, readStates } from './common/model-fields.js';

/** Checks every part of a model. An `InputError` points at the field at fault. */
export function fromModel(value: unknown): Nfa {
  if (!isObject(value)) throw new InputError(`a model is a JSON object, but this is ${describeValue(value)}`);
  const model = fieldsOf(value);
  if (model.format === MACHINE_FORMAT) throw notAnAcceptor();
  if (model.format !== undefined && model.format !== MODEL_FORMAT) {
    throw expected('/format', `"${MODEL_FORMAT}"`, model.format);
  }
  const builder = new AutomatonBuilder();
  const symbols = readAlphabet(model.alphabet);
  for (const symbol of symbols) builder.addSymbol(symbol);
  const stateOf = readStates(model.states, builder);

  for (const key of ['initial', 'accepting'] as const) {
    const states = isName(model[key]) ? [model[key]] : listAt(`/${key}`, 'states', model[key]);
    states.forEach((state, i) => builder[key].add(stateOf(state, `/${key}/${i}`)));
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
    builder.addTransition(stateOf(from, '/transitions', i, 0), symbol, stateOf(to, '/transitions', i, 2));
  }
  const alphabet = toAlphabet(symbols);
  return builder
    .build(readClasses(model.classes, alphabet))
    .withMaxLength(readMaxLength(model.maxlength, alphabet));
}

export function notAnAcceptor(): InputError {
  return new InputError(
    'this is a machine with outputs, where a model that accepts or rejects is needed; ' +
      '`residua run` runs it, and `residua convert --select OUTPUT` gives the model of one output',
  );
}

function readMaxLength(value: unknown, alphabet: Alphabet): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isCount(value)) throw expected('/maxLength', 'a whole number of characters', value);
  checkLimit('characters as its maxLength', value);
  const long = alphabet.find((symbol) => !isCharacter(symbol));
  if (long === undefined) return value;
  throw fieldError('/maxLength', `it counts characters, but the symbol ${describeValue(long)} is several`);
}
