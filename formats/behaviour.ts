import { InputError } from '../automata/errors.js';
import { minimalMachine } from '../automata/machines/minimal-machine.js';
import { type MachineModel, toMachineModel } from '../automata/machines/machine-model.js';
import type { Machine } from '../automata/machines/machine.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { Nfa } from '../automata/nfa/nfa.js';
import { isList, isObject, parseJson } from './common/json-text.js';
import { fromMachineModel, isMachineModel } from './machine-json.js';
import { fromModel, notAnAcceptor } from './model-json.js';

/** What a file or a run says of a system: which words it accepts, or what it answers to each. */
export type Behaviour = Nfa | Machine;

export function toAcceptor(behaviour: Behaviour): Nfa {
  if (behaviour instanceof Nfa) return behaviour;
  throw notAnAcceptor();
}

export function toMachine(behaviour: Behaviour): Machine {
  if (!(behaviour instanceof Nfa)) return behaviour;
  throw new InputError(
    'this is a model that accepts or rejects, where a machine with outputs is needed; `residua accepts` runs it',
  );
}

/** Checks every part of a model or a machine. An `InputError` points at the field at fault. */
export function fromAnyModel(value: unknown): Behaviour {
  return isMachineModel(value) ? fromMachineModel(value) : fromModel(value);
}

/** A machine is minimised, so that one behaviour is always written as the same bytes. */
export function toAnyModel(behaviour: Behaviour): Model | MachineModel {
  return behaviour instanceof Nfa ? toModel(behaviour) : toMachineModel(minimalMachine(behaviour));
}

/** Reads a model or a machine, or the result or session that holds one. */
export function readJson(text: string): Behaviour {
  let value = parseJson(text);
  for (const key of ['result', 'model', 'machine']) {
    if (isObject(value) && isObject(value[key]) && !('transitions' in value)) value = value[key];
  }
  return fromAnyModel(value);
}

/** One transition a line, so that a change shows well in a diff. */
export function writeJson(behaviour: Behaviour): string {
  const model = toAnyModel(behaviour);
  const fields = Object.entries(model).map(([key, value]: [string, unknown]) => {
    if (key === 'transitions') return `"${key}": ${block('[', model.transitions.map(inline), ']')}`;
    if (!isObject(value)) return `"${key}": ${inline(value)}`;
    // An object would put the symbols that look like numbers first.
    const named = model.alphabet.filter((symbol) => Object.hasOwn(value, symbol));
    const lines = named.map((symbol) => `${inline(symbol)}: ${inline(value[symbol])}`);
    return `"${key}": ${block('{', lines, '}')}`;
  });
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}

function inline(value: unknown): string {
  return isList(value) ? `[${value.map(inline).join(', ')}]` : JSON.stringify(value);
}

function block(open: string, lines: readonly string[], close: string): string {
  return lines.length === 0 ? open + close : `${open}\n    ${lines.join(',\n    ')}\n  ${close}`;
}
