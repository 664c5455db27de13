import { addBit, type Bitset, emptyBitset, hasBit, intersects, membersOf } from '../bitset.js';
import { inclusionWitness } from '../inclusion/witness.js';
import { withoutLimit } from '../nfa/length-limit.js';
import { Nfa, type Transition } from '../nfa/nfa.js';
import { reachableStates, trim } from '../nfa/trim.js';
import type { Letters } from './word.js';

/** The accepted words of `minLength` letters or more, shortest first and then alphabetically. Each takes polynomial time. */
export function* acceptedWords(nfa: Nfa, minLength = 0): Generator<Letters> {
  const { maxLength = Number.MAX_SAFE_INTEGER } = nfa;
  if (minLength > maxLength) return;
  const useful = trim(nfa);
  // `finishing[n]` holds the states that accept some word of exactly n letters.
  const finishing: Bitset[] = [];
  for (let states = useful.accepting; membersOf(states).length > 0; states = predecessors(useful, states)) {
    const length = finishing.push(states) - 1;
    if (length > maxLength) return;
    if (length >= minLength && intersects(useful.initial, states)) yield* wordsOfLength(useful, finishing);
  }
}

export function isEmpty(nfa: Nfa): boolean {
  if (nfa.maxLength !== undefined) return acceptedWords(nfa).next().done === true;
  return !intersects(reachableStates(nfa), nfa.accepting);
}

function predecessors({ alphabet, size, offsets, targets }: Nfa, states: Bitset): Bitset {
  const before = emptyBitset(size);
  for (let state = 0; state < size; state++) {
    const end = offsets[(state + 1) * alphabet.length];
    for (let i = offsets[state * alphabet.length]; i < end; i++) {
      if (hasBit(states, targets[i])) addBit(before, state);
    }
  }
  return before;
}

/** The accepted words of `finishing.length - 1` letters, by a depth-first search that meets no dead end. */
function* wordsOfLength(nfa: Nfa, finishing: readonly Bitset[]): Generator<Letters> {
  const path = [{ states: nfa.initial, letter: -1 }];
  while (path.length > 0) {
    const last = path[path.length - 1];
    const missing = finishing.length - path.length;
    if (missing === 0) yield path.slice(0, -1).map(({ letter }) => letter);
    if (missing === 0 || ++last.letter === nfa.alphabet.length) {
      path.pop();
    } else {
      const states = nfa.post(last.states, last.letter);
      if (intersects(states, finishing[missing - 1])) path.push({ states, letter: -1 });
    }
  }
}

/** The rejected words, shortest first and then alphabetically. Each takes one inclusion check. */
export function rejectedWords(nfa: Nfa): Generator<Letters> {
  const { alphabet } = nfa;
  const transitions = alphabet.map((_, letter): Transition => [0, letter, 0]);
  return wordsOutside(Nfa.from({ alphabet, size: 1, initial: [0], accepting: [0], transitions }), nfa);
}

/** The words of `left` that `right` rejects, shortest first and then alphabetically. Same alphabet. */
export function* wordsOutside(left: Nfa, right: Nfa): Generator<Letters> {
  const limit = Math.min(left.maxLength ?? Infinity, right.maxLength ?? Infinity);
  const [inner, outer] = [withoutLimit(left), withoutLimit(right)];
  let word = inclusionWitness(inner, outer);
  for (; word !== null && word.length <= limit; word = inclusionWitness(inner, withWordsUpTo(word, outer)))
    yield word;
  yield* acceptedWords(left, limit + 1);
}

/** Accepts what `nfa` does, and also `word` and every word that comes before it. */
function withWordsUpTo(word: Letters, nfa: Nfa): Nfa {
  const parts = nfa.parts();
  const matched = (count: number): number => nfa.size + count;
  const anyUpTo = (count: number): number => nfa.size + word.length + 1 + count;
  const transitions = [...parts.transitions];
  word.forEach((expected, at) => {
    nfa.alphabet.forEach((_, letter) => {
      // After a greater letter, only a shorter word still comes first.
      const room = word.length - at - (letter < expected ? 1 : 2);
      if (letter === expected) transitions.push([matched(at), letter, matched(at + 1)]);
      else if (room >= 0) transitions.push([matched(at), letter, anyUpTo(room)]);
      if (at > 0) transitions.push([anyUpTo(at), letter, anyUpTo(at - 1)]);
    });
  });
  const added = Array.from({ length: 2 * word.length + 1 }, (_, i) => nfa.size + i);
  return Nfa.from({
    ...parts,
    size: nfa.size + added.length,
    initial: [...parts.initial, matched(0)],
    accepting: [...parts.accepting, ...added],
    transitions,
  });
}
