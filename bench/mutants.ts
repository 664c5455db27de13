import { hasBit, membersOf } from '../automata/bitset.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import type { Random } from '../automata/random.js';
import type { Letters } from '../automata/words/word.js';
import { testConformance } from '../engine/regression/conformance.js';
import type { AnyReport } from '../engine/regression/report.js';
import type { Settings } from '../engine/settings.js';

/** A complete DFA as plain tables, which are easy to damage. */
export interface Machine {
  readonly start: number;
  readonly next: readonly (readonly number[])[];
  readonly accepting: readonly boolean[];
}

export function machineOf(dfa: Nfa): Machine {
  const states = Array.from({ length: dfa.size }, (_, state) => state);
  return {
    start: membersOf(dfa.initial)[0],
    next: states.map((state) => dfa.alphabet.map((_, letter) => dfa.successors(state, letter)[0])),
    accepting: states.map((state) => hasBit(dfa.accepting, state)),
  };
}

export function runMachine({ start, next, accepting }: Machine, word: Letters): boolean {
  return accepting[word.reduce((state, letter) => next[state][letter], start)];
}

/** Decided by walking the product, which shares nothing with the tests under trial. */
export function differ(left: Machine, right: Machine): boolean {
  const size = right.next.length;
  const pairs = new Set([left.start * size + right.start]);
  for (const pair of pairs) {
    const [p, q] = [Math.floor(pair / size), pair % size];
    if (left.accepting[p] !== right.accepting[q]) return true;
    left.next[p].forEach((target, letter) => pairs.add(target * size + right.next[q][letter]));
  }
  return false;
}

const flip = (machine: Machine, state: number): Machine => ({
  ...machine,
  accepting: machine.accepting.with(state, !machine.accepting[state]),
});

const redirect = (machine: Machine, state: number, letter: number, target: number): Machine => ({
  ...machine,
  next: machine.next.with(state, machine.next[state].with(letter, target)),
});

/** Every way to flip one state or redirect one transition that changes the language. */
export function singleFaults(machine: Machine): Machine[] {
  const states = [...machine.next.keys()];
  const redirected = states.flatMap((state) =>
    machine.next[state].flatMap((_, letter) =>
      states.map((target) => redirect(machine, state, letter, target)),
    ),
  );
  return [...states.map((state) => flip(machine, state)), ...redirected].filter((mutant) =>
    differ(machine, mutant),
  );
}

/** Each sends one transition to a new copy of its target, and gives the copy one fault. */
export function addedStates(machine: Machine, count: number, random: Random): Machine[] {
  const [copy, width] = [machine.next.length, machine.next[0].length];
  const mutants: Machine[] = [];
  while (mutants.length < count) {
    const [state, letter] = [random.below(copy), random.below(width)];
    const target = machine.next[state][letter];
    const grown = {
      ...machine,
      next: [...machine.next, machine.next[target]],
      accepting: [...machine.accepting, machine.accepting[target]],
    };
    const linked = redirect(grown, state, letter, copy);
    const fault = random.below(width + 1);
    const mutant =
      fault === width ? flip(linked, copy) : redirect(linked, copy, fault, random.below(copy + 1));
    if (differ(machine, mutant)) mutants.push(mutant);
  }
  return mutants;
}

/** Checks a machine, as a black box, against a model. */
export async function checkMachine(
  model: Nfa,
  machine: Machine,
  settings: Settings = {},
): Promise<{ report: AnyReport; asked: Letters[] }> {
  const asked: Letters[] = [];
  const report = await testConformance({
    model,
    notices: [],
    settings,
    teacher: {
      alphabet: model.alphabet,
      ask(words, receive) {
        asked.push(...words);
        words.forEach((word, index) => receive(index, runMachine(machine, word)));
        return Promise.resolve();
      },
    },
  });
  return { report, asked };
}

/** A check's words do not depend on the answers, so one check of the original tells which mutants it would miss. */
export function survivors(
  mutants: readonly Machine[],
  original: Machine,
  words: readonly Letters[],
): Machine[] {
  const expected = words.map((word) => runMachine(original, word));
  return mutants.filter((mutant) =>
    words.every((word, index) => runMachine(mutant, word) === expected[index]),
  );
}
