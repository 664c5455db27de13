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
  readonly #parents = new Map<number, number>();

  /** Tells whether the two were apart until now. */
  add(first: number, second: number): boolean {
    const [a, b] = [this.#rootOf(first), this.#rootOf(second)];
    if (a !== b) this.#parents.set(a, b);
    return a !== b;
  }

  #rootOf(member: number): number {
    for (let parent; (parent = this.#parents.get(member)) !== undefined;) {
      const grandparent = this.#parents.get(parent);
      if (grandparent === undefined) return parent;
      this.#parents.set(member, grandparent);
      member = grandparent;
    }
    return member;
  }
}
