import { hasBit } from '../../../automata/bitset.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import type { Letters } from '../../../automata/words/word.js';

/** A suffix, and for each state whether it is accepted from there. */
interface Separator {
  readonly suffix: Letters;
  readonly accepted: readonly boolean[];
}

/**
 * A characterizing set of a complete minimal DFA: any two states differ on one of its suffixes. It starts
 * from ε, and keeps each suffix, a letter put before an earlier one, that splits states so far alike.
 */
export function separatorsOf(dfa: Nfa): Separator[] {
  const states = Array.from({ length: dfa.size }, (_, state) => state);
  const separators: Separator[] = [];
  let blocks = [states];
  const offer = (suffix: Letters, accepted: boolean[]): void => {
    const finer = blocks.flatMap((block) => split(block, accepted));
    if (finer.length > blocks.length || suffix.length === 0) separators.push({ suffix, accepted });
    blocks = finer;
  };

  offer(
    [],
    states.map((state) => hasBit(dfa.accepting, state)),
  );
  for (const { suffix, accepted } of separators) {
    for (let letter = 0; letter < dfa.alphabet.length && blocks.length < dfa.size; letter++) {
      offer(
        [letter, ...suffix],
        states.map((state) => accepted[dfa.successors(state, letter)[0]]),
      );
    }
  }
  return separators;
}

function split(block: number[], accepted: readonly boolean[]): number[][] {
  if (block.length === 1) return [block];
  const parts = [block.filter((state) => accepted[state]), block.filter((state) => !accepted[state])];
  return parts.filter((part) => part.length > 0);
}

/** A few of the suffixes, chosen greedily, that together tell `state` from every other state. Never empty. */
export function identifiersOf(state: number, separators: readonly Separator[]): Letters[] {
  const identifiers: Letters[] = [];
  let rivals = [...separators[0].accepted.keys()].filter((other) => other !== state);
  do {
    const { suffix, alike } = separators
      .map(({ suffix, accepted }) => ({
        suffix,
        alike: rivals.filter((other) => accepted[other] === accepted[state]),
      }))
      .reduce((best, next) => (next.alike.length < best.alike.length ? next : best));
    identifiers.push(suffix);
    rivals = alike;
  } while (rivals.length > 0);
  return identifiers;
}
