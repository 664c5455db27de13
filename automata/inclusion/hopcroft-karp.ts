import { type Trail, wordOf } from './antichain.js';
import type { Subset, Subsets } from '../nfa/state-sets.js';
import type { Letters } from '../words/word.js';

interface Pair extends Trail {
  readonly here: Subset;
  readonly there: Subset;
}

/**
 * Hopcroft and Karp's equivalence check, which is linear in the two subset constructions. Words are tried shortest
 * first, then alphabetically. One is passed over when earlier words already link its two sets, for a suffix that
 * tells those apart does so for one of the links. So the witness is the least one.
 */
export function firstUnequalWord(left: Subsets, right: Subsets): Letters | null {
  const links = new Links();
  const pairs: Pair[] = [];
  const offer = (here: Subset, there: Subset, parent: Pair | undefined, letter: number): void => {
    if (links.add(2 * here, 2 * there + 1)) pairs.push({ here, there, parent, letter });
  };
  offer(left.start, right.start, undefined, 0);
  for (const pair of pairs) {
    if (left.accepted(pair.here) !== right.accepted(pair.there)) return wordOf(pair);
    for (let letter = 0; letter < left.nfa.alphabet.length; letter++) {
      offer(left.next(pair.here, letter), right.next(pair.there, letter), pair, letter);
    }
  }
  return null;
}

/** Union-find. */
class Links {
  /** A root is its own parent. */
  readonly #parents: number[] = [];

  /** Tells whether the two were apart until now. */
  add(first: number, second: number): boolean {
    const root = this.#rootOf(first);
    const other = this.#rootOf(second);
    this.#parents[root] = other;
    return root !== other;
  }

  #rootOf(member: number): number {
    const parents = this.#parents;
    while (parents.length <= member) parents.push(parents.length);
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }
}
