import { InputError } from '../automata/errors.js';
import { MACHINE_FORMAT, type MachineModel } from '../automata/machines/machine-model.js';
import type { Machine } from '../automata/machines/machine.js';
import { showAlphabet, toAlphabet } from '../automata/words/word.js';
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
import { buildMachine, type Step } from './common/machine-builder.js';
import { listAt, readAlphabet, readClasses, readStates } from './common/model-fields.js';

/** Whether the value means to be a machine. It may still be a faulty one. */
export function isMachineModel(value: unknown): value is MachineModel {
  if (!isObject(value)) return false;
  const { format, kind } = fieldsOf(value);
  if (typeof format === 'string') return format.startsWith('residua-machine/');
  return kind === 'mealy' || kind === 'moore';
}

/** Checks every part of a machine. An `InputError` points at the field at fault. */
export function fromMachineModel(value: unknown): Machine {
  if (!isObject(value))
    throw new InputError(`a machine is a JSON object, but this is ${describeValue(value)}`);
  const model = fieldsOf(value);
  const { format = MACHINE_FORMAT, kind } = model;
  if (format !== MACHINE_FORMAT) throw expected('/format', `"${MACHINE_FORMAT}"`, format);
  if (kind !== 'mealy' && kind !== 'moore') throw expected('/kind', '"mealy" or "moore"', kind);
  if (model.maxlength !== undefined) throw fieldError('/maxLength', 'a machine has no limit on length');
  const symbols = readAlphabet(model.alphabet);
  const alphabet = toAlphabet(symbols);
  const states = new AutomatonBuilder();
  const stateOf = readStates(model.states, states);
  const initial = stateOf(
    isList(model.initial) && model.initial.length === 1 ? model.initial[0] : model.initial,
    '/initial',
  );

  const [shape, width] = kind === 'mealy' ? ['[from, input, output, to]', 4] : ['[from, symbol, to]', 3];
  const transitions = listAt('/transitions', shape, model.transitions);
  checkLimit('transitions', transitions.length);
  const steps = transitions.map((move, i): Step => {
    if (!isList(move) || move.length !== width) throw expected(`/transitions/${i}`, shape, move);
    const [from, input, output] = move;
    if (!isName(input) || !symbols.has(String(input))) {
      throw fieldError(
        `/transitions/${i}/1`,
        `${describeValue(input)} is not in the alphabet ${showAlphabet(alphabet)}`,
      );
    }
    return {
      from: stateOf(from, '/transitions', i, 0),
      input: String(input),
      output: kind === 'mealy' ? readOutput(output, `/transitions/${i}/2`) : undefined,
      to: stateOf(move[width - 1], '/transitions', i, width - 1),
    };
  });

  const names = [...states.namedStates.keys()];
  return buildMachine({
    alphabet,
    size: states.size,
    initial,
    steps,
    stateOutputs: kind === 'moore' ? readStateOutputs(model.outputs, states.size) : undefined,
    nameOf: (state) => describeValue(names.at(state) ?? state),
    fault: (message, step) =>
      fieldError(step === undefined ? '/transitions' : `/transitions/${step}`, message),
  }).withClasses(readClasses(model.classes, alphabet));
}

function readStateOutputs(value: unknown, size: number): string[] {
  const outputs = listAt('/outputs', 'outputs', value);
  if (outputs.length !== size) throw expected('/outputs', `one output for each of the ${size} states`, value);
  return outputs.map((output, state) => readOutput(output, `/outputs/${state}`));
}

function readOutput(value: unknown, field: string): string {
  if (isName(value)) return String(value);
  throw expected(field, 'an output, as a string', value);
}
