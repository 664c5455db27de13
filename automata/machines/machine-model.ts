import { writtenClasses } from '../nfa/model.js';
import type { Machine } from './machine.js';

export const MACHINE_FORMAT = 'residua-machine/1';

interface MachineFrame {
  format: typeof MACHINE_FORMAT;
  alphabet: string[];
  states: number;
  initial: number;
}

export interface MealyModel extends MachineFrame {
  kind: 'mealy';
  transitions: [from: number, input: string, output: string, to: number][];
}

export interface MooreModel extends MachineFrame {
  kind: 'moore';
  /** For symbols that stand for a set of characters, that set as a regex class. */
  classes?: Record<string, string>;
  /** One for each state. */
  outputs: string[];
  transitions: [from: number, symbol: string, to: number][];
}

/** A machine as plain JSON data, the way Residua writes it. */
export type MachineModel = MealyModel | MooreModel;

export function toMachineModel(machine: Machine): MachineModel {
  const { kind, alphabet, size: states, outputs } = machine;
  const moves = machine
    .transitions()
    .map(([from, letter, to]): [number, string, number] => [from, alphabet[letter], to]);
  if (kind === 'mealy') {
    return {
      format: MACHINE_FORMAT,
      kind,
      alphabet: [...alphabet],
      states,
      initial: 0,
      transitions: moves.map(([from, input, to], slot) => [from, input, outputs[slot], to]),
    };
  }
  const classes = writtenClasses(machine);
  return {
    format: MACHINE_FORMAT,
    kind,
    alphabet: [...alphabet],
    ...(classes && { classes }),
    states,
    initial: 0,
    outputs: [...outputs],
    transitions: moves,
  };
}
