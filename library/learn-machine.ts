import { atField, InputError } from '../automata/errors.js';
import { type MachineModel, toMachineModel } from '../automata/machines/machine-model.js';
import type { Machine, OutputKind } from '../automata/machines/machine.js';
import { minimalMachine } from '../automata/machines/minimal-machine.js';
import { requireKind } from '../engine/kinds.js';
import type { MachineResult } from '../engine/result.js';
import { fromMachineModel } from '../formats/machine-json.js';
import type { TeacherSource } from '../teachers/open.js';
import { type AskingOptions, learnWith } from './ask-system.js';

export interface LearnMachineOptions extends Omit<AskingOptions, 'algorithm' | 'prefixClosed'> {
  /** Mealy gives an output for each step, and Moore one for a whole word. By default the teacher decides. */
  readonly kind?: OutputKind;
  /** `{ reset, step }` for a Mealy machine, a function from a word to its output for a Moore one, or a description. */
  readonly teacher: TeacherSource;
  /** Answers equivalence exactly, whoever gives the outputs. */
  readonly oracle?: MachineModel;
  /** Called with each machine before it is tested. */
  readonly onHypothesis?: (machine: MachineModel) => void;
}

/** Learns what a system answers, as its minimal machine. It fails as `learn` does. */
export async function learnMachine(options: LearnMachineOptions): Promise<MachineResult> {
  const { kind, oracle, onHypothesis, ...common } = options;
  if (![undefined, 'mealy', 'moore'].includes(kind)) {
    throw new InputError('kind must be "mealy" or "moore"', { field: '/kind' });
  }
  return learnWith<Machine>(common, {
    context: { outputs: true },
    truth: oracle && atField('/oracle', () => fromMachineModel(oracle)),
    onHypothesis: onHypothesis && ((machine) => onHypothesis(toMachineModel(minimalMachine(machine)))),
    prepare(teacher) {
      if (kind) requireKind(kind, teacher, `kind "${kind}" asks for a system that answers`);
      return Promise.resolve({});
    },
  });
}
