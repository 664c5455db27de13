import { InputError } from '../../automata/errors.js';
import { machineDifferences } from '../../automata/machines/differences.js';
import { Machine } from '../../automata/machines/machine.js';
import {
  type Alphabet,
  quoteText,
  quoteWord,
  showsPlainly,
  showWord,
  toWord,
  type Word,
} from '../../automata/words/word.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import type { Behaviour } from '../behaviour.js';
import { jointSymbols, wordReader } from './classes.js';
import { compare, type Comparison, DEFAULT_MORE_EXAMPLES } from './compare.js';
import { overInputs } from './over-inputs.js';

/** A word, and what each of two machines answers to it. */
export interface OutputChange {
  word: Word;
  left: string;
  right: string;
}

/** How two machines differ, as plain JSON data. */
export interface MachineComparison {
  /** They have the same inputs, and answer every word alike. */
  equal: boolean;
  /** For each pair of unequal outputs, the shortest word that gives it. The shortest come first. */
  witnesses: OutputChange[];
  /** The inputs that just one machine has. Words with these are not compared. */
  inputs: { onlyLeft: string[]; onlyRight: string[] };
  /** The inputs that both have, in which the words are written. */
  alphabet: string[];
}

/** Compares two acceptors, or two machines. */
export function compareBehaviours(
  left: Behaviour,
  right: Behaviour,
  more?: number,
): Comparison | MachineComparison {
  if (left instanceof Nfa && right instanceof Nfa) return compare(left, right, more);
  if (left instanceof Machine && right instanceof Machine) return compareMachines(left, right, more);
  throw new InputError(
    `only the ${left instanceof Machine ? 'first' : 'second'} is a machine with outputs, so the two cannot be compared; ` +
      'read a drawn machine with --outputs, or take the words of one output with `residua convert --select OUTPUT`',
  );
}

/** Compares two machines, whatever their alphabets and classes. */
export function compareMachines(
  left: Machine,
  right: Machine,
  more = DEFAULT_MORE_EXAMPLES,
): MachineComparison {
  const symbols = jointSymbols(left, right).alphabet;
  const [ofLeft, ofRight] = [left, right].map((machine) => {
    const read = wordReader(machine);
    return new Set(symbols.filter((symbol) => read([symbol]) !== null));
  });
  const alphabet = symbols.filter((symbol) => ofLeft.has(symbol) && ofRight.has(symbol));
  const onlyLeft = symbols.filter((symbol) => !ofRight.has(symbol));
  const onlyRight = symbols.filter((symbol) => !ofLeft.has(symbol));

  const witnesses: OutputChange[] = [];
  for (const { word, ...outputs } of machineDifferences(
    overInputs(left, alphabet),
    overInputs(right, alphabet),
  )) {
    if (witnesses.push({ word: toWord(word, alphabet), ...outputs }) > more) break;
  }
  const equal = witnesses.length + onlyLeft.length + onlyRight.length === 0;
  return { equal, witnesses, inputs: { onlyLeft, onlyRight }, alphabet };
}

/** Such as "after `login pay`: was 201, is 200". */
export function describeChange({ word, left, right }: OutputChange, alphabet: Alphabet): string {
  const typed = showWord(word, alphabet);
  const shown = showsPlainly(typed) && !typed.includes('`') ? `\`${typed}\`` : quoteWord(word, alphabet);
  return `after ${shown}: was ${showOutput(left)}, is ${showOutput(right)}`;
}

/** Quoted only where it would not show plainly on one line. */
export function showOutput(output: string): string {
  return showsPlainly(output) ? output : quoteText(output);
}
