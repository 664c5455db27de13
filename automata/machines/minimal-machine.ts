import { colourStates } from '../constructions/colours.js';
import { Nfa, type Transition } from '../nfa/nfa.js';
import { Machine } from './machine.js';

/**
 * The smallest machine that behaves as this one does from `initial`, with its states numbered in the order of their
 * shortest words. One behaviour over one alphabet therefore always gives the same machine.
 */
export function minimalMachine(machine: Machine, initial = 0): Machine {
  const { kind, alphabet, classes } = machine;
  const colours = colourStates(outputsAsStates(machine));
  const numbers = new Map([[colours[initial], 0]]);
  const kept = [initial];
  const targets: number[] = [];
  for (const state of kept) {
    for (const letter of alphabet.keys()) {
      const target = machine.next(state, letter);
      let number = numbers.get(colours[target]);
      if (number === undefined) numbers.set(colours[target], (number = kept.push(target) - 1));
      targets.push(number);
    }
  }
  const outputs = kept.flatMap((state) => ownOutputs(machine, state));
  return new Machine({ kind, alphabet, classes, targets, outputs });
}

function ownOutputs({ kind, alphabet, outputs }: Machine, state: number): string[] {
  const count = kind === 'mealy' ? alphabet.length : 1;
  return outputs.slice(state * count, (state + 1) * count);
}

/**
 * An automaton whose states share a colour just when they behave alike in the machine. Each output is one more
 * state, to which those that give it point. A chain through these keeps them apart.
 */
function outputsAsStates(machine: Machine): Nfa {
  const { alphabet, size } = machine;
  const marks = new Map([...new Set(machine.outputs)].map((output, index) => [output, size + index]));
  const transitions: Transition[] = [];
  if (alphabet.length > 0) {
    for (let mark = size + 1; mark < size + marks.size; mark++) transitions.push([mark, 0, mark - 1]);
    for (let state = 0; state < size; state++) {
      for (const letter of alphabet.keys()) transitions.push([state, letter, machine.next(state, letter)]);
      ownOutputs(machine, state).forEach((output, letter) => {
        transitions.push([state, letter, marks.get(output) ?? size]);
      });
    }
  }
  return Nfa.from({ alphabet, size: size + marks.size, initial: [], accepting: marks.values(), transitions });
}
