import { checkInclusion, type Inclusion, type InclusionOptions, type Language } from './decide-inclusion.js';
import { readGrammar } from '../formats/grammar.js';
import { METHOD_NAMES } from '../automata/inclusion/methods.js';
import { type CounterNetInput, isCounterNet, readCounterNet } from '../formats/counter-net.js';
import { atField } from '../automata/errors.js';
import { isObject } from '../formats/common/json-text.js';
import { ORDER_NAMES } from '../automata/quasiorders/orders.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { checkChoice } from './arguments.js';
import { type AutomatonSource, toBehaviour } from './source.js';

export interface GrammarSource {
  /** The text of a .cfg file, such as `S -> 'a' S 'b' | ε`. */
  readonly grammar: string;
}

export type SubsetResult = Pick<Inclusion, 'included' | 'witness' | 'notice'>;

/**
 * Whether `right` has every word of `left`. If not, the witness is a shortest word that it lacks.
 * The words of a machine are its traces, with a symbol `input/output` for each step.
 */
export function subset(
  left: AutomatonSource | MachineModel | GrammarSource,
  right: AutomatonSource | MachineModel | CounterNetInput,
  { method, order }: InclusionOptions = {},
): SubsetResult {
  if (method !== undefined) checkChoice('method', method, METHOD_NAMES);
  if (order !== undefined) checkChoice('order', order, ORDER_NAMES);
  const { included, witness, notice } = checkInclusion(toLanguage(left), toLanguage(right), {
    method,
    order,
  });
  return { included, witness, ...(notice !== undefined && { notice }) };
}

export function toLanguage(source: unknown): Language {
  const { grammar } = isObject(source) ? source : {};
  if (typeof grammar === 'string') return atField('/grammar', () => readGrammar(grammar));
  return isCounterNet(source) ? readCounterNet(source) : toBehaviour(source as AutomatonSource);
}
