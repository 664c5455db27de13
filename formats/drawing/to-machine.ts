import { InputError } from '../../automata/errors.js';
import type { Machine } from '../../automata/machines/machine.js';
import { toAlphabet } from '../../automata/words/word.js';
import { checkLimit } from '../common/limits.js';
import { buildMachine, type Step } from '../common/machine-builder.js';
import { excerpt, lineError } from '../common/source-text.js';
import type { Notify, ReadOptions } from '../options.js';
import { arrowChoices } from './arrow-choices.js';
import type { Drawing } from './drawing.js';
import { initialStates } from './marked-states.js';

/** The output of a step that a drawing leaves out, and of every step after it. */
const NO_STEP = '(no step)';
const AS_TRACES = '; without --outputs, the file is read as its traces';

export function machineFromDrawing(drawing: Drawing, notify: Notify, options: ReadOptions): Machine {
  const { kind, states, arrows, legend } = drawing;
  const [initial, ...others] = initialStates(drawing, notify, options);
  if (others.length > 0)
    throw new InputError(`a machine has one start state, but ${others.length + 1} are marked${AS_TRACES}`);
  const { words, classes } = arrowChoices(drawing, options.labels, notify);

  const steps: (Step & { line: number })[] = [];
  for (const { from, to, label, output, line } of arrows) {
    checkLimit('characters in an output', (output ?? states[to].output).length);
    for (const word of words.get(label) ?? [[]]) {
      if (word.length !== 1) {
        throw lineError(
          line,
          `each step of a machine reads one input, unlike ${excerpt(label)}; to take it as one, use --labels whole`,
        );
      }
      checkLimit('transitions', steps.push({ from, input: word[0], output, to, line }));
    }
  }
  const nameOf = (state: number): string => excerpt(states[state].id);
  return buildMachine({
    alphabet: toAlphabet([...(legend?.alphabet ?? []), ...steps.map(({ input }) => input)]),
    size: states.length,
    initial,
    steps,
    stateOutputs: kind === 'moore' ? states.map(({ output }) => output) : undefined,
    nameOf,
    fault: (message, step) =>
      step === undefined ? new InputError(message) : lineError(steps[step].line, message + AS_TRACES),
    fillGaps: (first) => {
      notify(`${first}: each step that is left out, and all after it, is read as giving "${NO_STEP}"`);
      return NO_STEP;
    },
  }).withClasses(classes);
}
