import { Budget } from '../../automata/budget.js';
import { canonicalRfa } from '../../automata/constructions/canonical.js';
import { numberCanonically } from '../../automata/constructions/canonical-numbering.js';
import { Machine } from '../../automata/machines/machine.js';
import { minimalMachine } from '../../automata/machines/minimal-machine.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { respell } from '../../automata/nfa/respell.js';
import { type CharSet, codePointOf, union } from '../../automata/words/char-set.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { firstOfEachKind } from '../oracles/testing/specimen.js';
import { Partition } from './partition.js';

/** A hypothesis that takes more steps than this to make canonical is used as it stands. */
const MOST_STEPS = 200_000_000;

/**
 * A hypothesis over classes as it is shown: canonical, and with the classes that it treats alike merged, so that it
 * does not depend on how they were found. They still hold every carried character, which a check then tries again.
 */
export function plainModel(hypothesis: Behaviour, found: Partition): Behaviour {
  return hypothesis instanceof Machine ? plainMachine(hypothesis, found) : plainAcceptor(hypothesis, found);
}

function plainAcceptor(hypothesis: Nfa, found: Partition): Nfa {
  const canonical = new Budget('the canonical RFA').attempt(MOST_STEPS, (budget) =>
    canonicalRfa(hypothesis, undefined, budget),
  );
  const nfa = canonical ?? hypothesis;
  const { merged, letters } = mergeClasses(nfa, found);
  const spellings = letters.map((letter) => [letter]);
  return numberCanonically(respell(nfa, merged.alphabet, spellings)).withClasses(merged.classes);
}

function plainMachine(hypothesis: Machine, found: Partition): Machine {
  const machine = minimalMachine(hypothesis);
  const { merged, letters } = mergeClasses(machine, found);
  const targets = machine.outputs.flatMap((_, state) => letters.map((letter) => machine.next(state, letter)));
  const { alphabet, classes } = merged;
  return minimalMachine(new Machine({ kind: 'moore', alphabet, classes, targets, outputs: machine.outputs }));
}

/** The merged classes, and for each a letter of the model that it stands for. */
function mergeClasses(model: Behaviour, found: Partition): { merged: Partition; letters: readonly number[] } {
  const firsts = firstOfEachKind(model);
  const setOf = (first: number): CharSet => union(found.sets.filter((_, letter) => firsts[letter] === first));
  const merged = new Partition([...new Set(firsts)].map(setOf));
  return { merged, letters: found.lettersOf(merged.alphabet.map(codePointOf)) };
}
