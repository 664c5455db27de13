import type { InputError } from '../../automata/errors.js';
import { Machine } from '../../automata/machines/machine.js';
import type { Alphabet } from '../../automata/words/word.js';
import { checkLimit } from './limits.js';
import { excerpt } from './source-text.js';

export interface Step {
  readonly from: number;
  readonly input: string;
  /** In a Mealy machine. */
  readonly output?: string | undefined;
  readonly to: number;
}

interface MachineSketch {
  readonly alphabet: Alphabet;
  readonly size: number;
  readonly initial: number;
  readonly steps: readonly Step[];
  /** These make it a Moore machine. */
  readonly stateOutputs?: readonly string[] | undefined;
  /** A state as the file calls it. */
  readonly nameOf: (state: number) => string;
  /** The error for a fault, at one of the steps if it lies there. */
  readonly fault: (message: string, step?: number) => InputError;
  /** Told of the first missing step, gives the output of a dead end for all such. Without it they are faults. */
  readonly fillGaps?: (first: string) => string;
}

/** The part that the start reaches, numbered from there. No state may have two steps for one input. */
export function buildMachine({
  alphabet,
  size,
  initial,
  steps,
  stateOutputs,
  nameOf,
  fault,
  fillGaps,
}: MachineSketch): Machine {
  const width = alphabet.length;
  if (width === 0 && !stateOutputs) throw fault('a Mealy machine needs at least one input');
  checkLimit('pairs of a state and a symbol', size * width);
  const letters = new Map(alphabet.map((symbol, letter) => [symbol, letter]));
  const stepAt = new Int32Array(size * width).fill(-1);
  steps.forEach(({ from, input, output, to }, i) => {
    const slot = from * width + (letters.get(input) ?? 0);
    if (stepAt[slot] === -1) stepAt[slot] = i;
    const first = steps[stepAt[slot]];
    if (first.to === to && first.output === output) return;
    throw fault(
      `state ${nameOf(from)} has two different steps for ${excerpt(input)}, but a machine is deterministic`,
      i,
    );
  });

  const numbers = new Map([[initial, 0]]);
  const targets: number[] = [];
  const outputs: string[] = [];
  const deadEnd = size;
  let gapOutput: string | undefined;
  const missingStep = (state: number, input: string): Pick<Step, 'to' | 'output'> => {
    if (gapOutput === undefined) {
      const gap = `state ${nameOf(state)} has no step for ${excerpt(input)}`;
      if (!fillGaps) throw fault(`${gap}, but a machine answers every input`);
      gapOutput = fillGaps(gap);
    }
    return { to: deadEnd, output: gapOutput };
  };
  for (const state of numbers.keys()) {
    if (stateOutputs) outputs.push(state === deadEnd ? (gapOutput ?? '') : stateOutputs[state]);
    alphabet.forEach((input, letter) => {
      const at = state === deadEnd ? -1 : stepAt[state * width + letter];
      const { to, output = '' } = at === -1 ? missingStep(state, input) : steps[at];
      if (!numbers.has(to)) numbers.set(to, numbers.size);
      targets.push(numbers.get(to) ?? 0);
      if (!stateOutputs) outputs.push(output);
    });
  }
  return new Machine({ kind: stateOutputs ? 'moore' : 'mealy', alphabet, targets, outputs });
}
