import { canonicalRfa } from '../../automata/constructions/canonical.js';
import { InputError } from '../../automata/errors.js';
import { outputLanguage, outputsOf, traceLanguage } from '../../automata/machines/languages.js';
import type { Machine } from '../../automata/machines/machine.js';
import { minimalMachine } from '../../automata/machines/minimal-machine.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { showAlphabet, type Word } from '../../automata/words/word.js';
import { symbolFault, wordReader } from './classes.js';

/** Runs words as users give them, for the output of the last step. A symbol that it lacks is an `InputError`. */
export function runnerOf(machine: Machine): (word: Word) => string {
  const read = wordReader(machine);
  return (word) => {
    const letters = read(word);
    if (letters === null) throw new InputError(symbolFault(machine, word) ?? '');
    return machine.answerTo(letters);
  };
}

/** The canonical RFA of the words that give this output. */
export function selectOutput(machine: Machine, output: string): Nfa {
  const minimal = minimalMachine(machine);
  const outputs = outputsOf(minimal);
  if (outputs.includes(output)) return canonicalRfa(outputLanguage(minimal, output));
  throw new InputError(
    `the machine never answers ${JSON.stringify(output)}; its outputs are ${showAlphabet(outputs)}`,
  );
}

/** The runs of the machine, for a property that is written over steps `input/output`. */
export function tracesOf(machine: Machine): Nfa {
  if (machine.classes === undefined) return traceLanguage(machine);
  throw new InputError(
    'this machine reads classes of characters, which a step input/output cannot name; ' +
      'check the words of one output instead, from `residua convert --select OUTPUT`',
  );
}
