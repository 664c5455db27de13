import { type Comparison, DEFAULT_MORE_EXAMPLES } from '../formats/text/compare.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { compareBehaviours, type MachineComparison } from '../formats/text/compare-machines.js';
import { checkMore } from './arguments.js';
import { type AutomatonSource, toBehaviour } from './source.js';

export interface DiffOptions {
  /** How many examples to give after each witness. The default is 4. */
  more?: number;
}

/** Compares two machines: for each pair of unequal outputs, the shortest word that gives it. */
export function diff(left: MachineModel, right: MachineModel, options?: DiffOptions): MachineComparison;
/** Compares two languages: the shortest words that only one of them accepts, and whether it grew or shrank. */
export function diff(left: AutomatonSource, right: AutomatonSource, options?: DiffOptions): Comparison;
export function diff(
  left: AutomatonSource | MachineModel,
  right: AutomatonSource | MachineModel,
  options: DiffOptions = {},
): Comparison | MachineComparison {
  const { more = DEFAULT_MORE_EXAMPLES } = options;
  checkMore(more);
  return compareBehaviours(toBehaviour(left), toBehaviour(right), more);
}
