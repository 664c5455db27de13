import { addAll, type Bitset, isSubset } from '../../automata/bitset.js';

/** How a table compares quotients, each given by the suffixes of S that it holds. It is all that tells NL≤ from L*. */
export interface Relation {
  /** Whether the relation holds both ways or not at all. */
  readonly symmetric: boolean;
  /** Whether `quotient` is made up of `parts`, each of which is related to it. */
  composes(parts: readonly Bitset[], quotient: Bitset): boolean;
}

/** u ≤ v when v is accepted with every suffix that u is. The empty quotient is the empty union. */
export const QUASIORDER: Relation = {
  symmetric: false,
  composes(parts, quotient) {
    const union = new Uint32Array(quotient.length);
    for (const part of parts) addAll(union, part);
    return isSubset(quotient, union);
  },
};

/** u ∼ v when u ≤ v and v ≤ u. Every class is prime. */
export const CONGRUENCE: Relation = {
  symmetric: true,
  composes: (parts) => parts.length > 0,
};
