import { addBit, bitsetOf, emptyBitset } from '../bitset.js';
import { Nfa } from '../nfa/nfa.js';
import type { Alphabet } from '../words/word.js';

/** The prime principals of a right quasiorder ≤, numbered from 0, each given by a word u. */
export interface Primes {
  readonly count: number;
  /** Whether u is in the language. */
  accepted(prime: number): boolean;
  /** The primes v with v ≤ ε. */
  belowEmptyWord(): Iterable<number>;
  /** The primes v with v ≤ u·letter, ascending. */
  belowSuccessor(prime: number, letter: number): Iterable<number>;
}

/** H^r: a state for each prime, and a transition to every prime below the successor. */
export function buildHr(alphabet: Alphabet, primes: Primes): Nfa {
  const { count } = primes;
  const accepting = emptyBitset(count);
  const offsets = new Int32Array(count * alphabet.length + 1);
  const targets: number[] = [];
  for (let prime = 0, slot = 0; prime < count; prime++) {
    if (primes.accepted(prime)) addBit(accepting, prime);
    for (let letter = 0; letter < alphabet.length; letter++) {
      for (const target of primes.belowSuccessor(prime, letter)) targets.push(target);
      offsets[++slot] = targets.length;
    }
  }
  const initial = bitsetOf(count, primes.belowEmptyWord());
  return new Nfa(alphabet, count, initial, accepting, offsets, new Int32Array(targets));
}
