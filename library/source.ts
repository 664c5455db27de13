import type { Behaviour } from '../formats/behaviour.js';
import { fromMachineModel, isMachineModel } from '../formats/machine-json.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { fromModel } from '../formats/model-json.js';
import { InputError } from '../automata/errors.js';
import type { ModelInput } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { compileRegex } from '../formats/regex/compile.js';

/** A language: a model, or a `RegExp` that must match the whole word. */
export type AutomatonSource = ModelInput | RegExp;

export function toBehaviour(source: AutomatonSource | MachineModel): Behaviour {
  return isMachineModel(source) ? fromMachineModel(source) : toNfa(source);
}

export function toNfa(source: AutomatonSource): Nfa {
  if (source instanceof RegExp) return compileRegex({ pattern: String(source) });
  if (typeof source === 'string') {
    throw new InputError('expected a model or a RegExp, not a string; `readModel` reads the text of a file');
  }
  return fromModel(source);
}
