import { InputError } from '../../automata/errors.js';
import { Machine } from '../../automata/machines/machine.js';
import type { Alphabet } from '../../automata/words/word.js';
import { wordReader } from './classes.js';

/** The machine over these inputs, each read through its classes. The result has no classes. */
export function overInputs(machine: Machine, alphabet: Alphabet): Machine {
  const read = wordReader(machine);
  const letters = alphabet.map((symbol) => {
    const [letter] = read([symbol]) ?? [-1];
    if (letter === -1) throw new InputError(`the machine has no input ${JSON.stringify(symbol)}`);
    return letter;
  });
  const bySlot = <T>(of: (state: number, letter: number) => T): T[] =>
    Array.from({ length: machine.size }, (_, state) => letters.map((letter) => of(state, letter))).flat();
  const { kind } = machine;
  const outputs =
    kind === 'moore' ? machine.outputs : bySlot((state, letter) => machine.stepOutput(state, letter));
  return new Machine({
    kind,
    alphabet,
    outputs,
    targets: bySlot((state, letter) => machine.next(state, letter)),
  });
}
