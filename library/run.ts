import { atField } from '../automata/errors.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import type { Word } from '../automata/words/word.js';
import { toMachine } from '../formats/behaviour.js';
import { runnerOf, selectOutput } from '../formats/text/machine-queries.js';
import { givenWordReader, toBehaviour } from './source.js';

/** The output of a word's last step. The word is an array of symbols, or text as a person would type it. */
export function run(machine: MachineModel, word: Word | string): string {
  return runner(machine)(word);
}

/** `run` for many words: the machine is read once. */
export function runner(source: MachineModel): (word: Word | string) => string {
  const machine = toMachine(toBehaviour(source));
  const [answer, read] = [runnerOf(machine), givenWordReader(machine.alphabet)];
  return (word) => answer(read(word));
}

/** The canonical RFA of the words that the machine answers with `output`. */
export function select(source: MachineModel, output: string): Model {
  const machine = toMachine(toBehaviour(source));
  return toModel(atField('/output', () => selectOutput(machine, output)));
}
