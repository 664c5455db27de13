import type { Nfa } from '../../automata/nfa/nfa.js';

// Textbook constructions on small automata, straight from the definitions, sharing no algorithm with the product.

const statesIn = (nfa: Nfa, bits: Uint32Array) =>
  [...Array(nfa.size).keys()].filter((state) => (bits[state >> 5] >>> (state & 31)) & 1);

export const initialStates = (nfa: Nfa) => statesIn(nfa, nfa.initial);

const acceptsNow = (nfa: Nfa, states: number[]) =>
  statesIn(nfa, nfa.accepting).some((state) => states.includes(state));

export const post = (nfa: Nfa, states: number[], letter: number) =>
  [...new Set(states.flatMap((state) => [...nfa.successors(state, letter)]))].sort((a, b) => a - b);

/** The shortest, then alphabetically least, word on which the two acceptances satisfy `differs`. */
export function firstWord(
  [left, leftStart = initialStates(left)]: [Nfa, number[]?],
  [right, rightStart = initialStates(right)]: [Nfa, number[]?],
  differs = (inLeft: boolean, inRight: boolean) => inLeft && !inRight,
) {
  const seen = new Map([['', { word: [] as number[], here: leftStart, there: rightStart }]]);
  for (const { word, here, there } of seen.values()) {
    if (differs(acceptsNow(left, here), acceptsNow(right, there))) return word;
    for (const letter of left.alphabet.keys()) {
      const next = {
        word: [...word, letter],
        here: post(left, here, letter),
        there: post(right, there, letter),
      };
      const key = `${next.here}|${next.there}`;
      if (!seen.has(key)) seen.set(key, next);
    }
  }
  return null;
}

export const firstDifference = (left: Nfa, right: Nfa) => firstWord([left], [right], (a, b) => a !== b);

export function reachableSets(nfa: Nfa) {
  const sets = new Map([[`${initialStates(nfa)}`, initialStates(nfa)]]);
  for (const set of sets.values()) {
    for (const letter of nfa.alphabet.keys()) sets.set(`${post(nfa, set, letter)}`, post(nfa, set, letter));
  }
  return [...sets.values()];
}

type SetOrder = (small: number[], large: number[]) => boolean;

export const bySets: SetOrder = (small, large) => small.every((state) => large.includes(state));

export const byLanguage =
  (nfa: Nfa): SetOrder =>
  (small, large) =>
    firstWord([nfa, small], [nfa, large]) === null;

export function bySimulation(nfa: Nfa): SetOrder {
  const states = [...Array(nfa.size).keys()];
  const simulates = states.map((q) => states.map((p) => acceptsNow(nfa, [q]) || !acceptsNow(nfa, [p])));
  const below: SetOrder = (small, large) => small.every((p) => large.some((q) => simulates[q][p]));
  for (let round = 0; round < nfa.size ** 2; round++) {
    for (const [p, q] of states.flatMap((p) => states.map((q) => [p, q]))) {
      simulates[q][p] &&= nfa.alphabet.every((_, a) => below(post(nfa, [p], a), post(nfa, [q], a)));
    }
  }
  return below;
}

/** One reachable set for each principal of the order. */
export const principals = (nfa: Nfa, below: SetOrder) =>
  reachableSets(nfa).filter(
    (set, i, all) => !all.slice(0, i).some((old) => below(set, old) && below(old, set)),
  );

/** The parts of H^r over `below`, where `covered` tells the composite principals. */
export function hrByDefinition(nfa: Nfa, below: SetOrder, covered = byLanguage(nfa)) {
  const all = principals(nfa, below);
  const primes = all.filter((set) => !covered(set, all.filter((x) => x !== set && below(x, set)).flat()));
  const primesBelow = (set: number[]) => [...primes.keys()].filter((i) => below(primes[i], set));
  return {
    alphabet: nfa.alphabet,
    size: primes.length,
    initial: primesBelow(initialStates(nfa)),
    accepting: [...primes.keys()].filter((i) => acceptsNow(nfa, primes[i])),
    transitions: primes.flatMap((set, from) =>
      nfa.alphabet.flatMap((_, a) => primesBelow(post(nfa, set, a)).map((to) => [from, a, to] as const)),
    ),
  };
}
