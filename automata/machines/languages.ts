import { Nfa, type Transition } from '../nfa/nfa.js';
import { trim } from '../nfa/trim.js';
import { toAlphabet } from '../words/word.js';
import type { Machine } from './machine.js';

/** The distinct outputs, in code-unit order. */
export function outputsOf(machine: Machine): string[] {
  return [...new Set(machine.outputs)].sort();
}

/** Accepts the words that the machine answers with `output`. For a Mealy machine, that is by their last step. */
export function outputLanguage(machine: Machine, output: string): Nfa {
  const { kind, alphabet, classes, size } = machine;
  const transitions = machine.transitions();
  const giving = [...machine.outputs.keys()].filter((index) => machine.outputs[index] === output);
  const frame = { alphabet, classes, initial: [0] };
  if (kind === 'moore') return trim(Nfa.from({ ...frame, size, accepting: giving, transitions }));
  const lastSteps = giving.map((slot): Transition => [transitions[slot][0], transitions[slot][1], size]);
  return trim(
    Nfa.from({ ...frame, size: size + 1, accepting: [size], transitions: [...transitions, ...lastSteps] }),
  );
}

/** Accepts the runs of the machine, written with a symbol `input/output` for each step. */
export function traceLanguage(machine: Machine): Nfa {
  const steps = machine.transitions();
  const symbols = steps.map(
    ([from, letter]) => `${machine.alphabet[letter]}/${machine.stepOutput(from, letter)}`,
  );
  const alphabet = toAlphabet(symbols);
  const letters = new Map(alphabet.map((symbol, letter) => [symbol, letter]));
  return Nfa.from({
    alphabet,
    size: machine.size,
    initial: [0],
    accepting: Array(machine.size).keys(),
    transitions: steps.map(([from, , to], slot) => [from, letters.get(symbols[slot]) ?? 0, to]),
  });
}
