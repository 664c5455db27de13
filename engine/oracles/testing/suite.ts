import { membersOf } from '../../../automata/bitset.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import type { Letters } from '../../../automata/words/word.js';
import { identifiersOf, separatorsOf } from './identifiers.js';
import type { Walks } from './walks.js';

/** Systematic tests. `level(k)` gives those that the levels below it lack, without building a list. */
export interface Suite {
  level(extraStates: number): Iterable<Letters>;
  /** Suffixes whose answers tell this state from the others. */
  identifiers(state: number): readonly Letters[];
}

/** Every word of exactly `length` letters, in alphabetical order. */
export function* wordsOfLength(width: number, length: number): Generator<Letters> {
  if (length === 0) {
    yield [];
    return;
  }
  for (const start of wordsOfLength(width, length - 1)) {
    for (let letter = 0; letter < width; letter++) yield [...start, letter];
  }
}

/**
 * The Wp method on a complete minimal DFA. A system that passes the levels 0 to k has the DFA's language,
 * or else its own minimal DFA is more than k states larger.
 */
export function wpSuite(dfa: Nfa): Suite {
  const { access, border } = spanningTree(dfa);
  const separators = separatorsOf(dfa);
  const chosen: (Letters[] | undefined)[] = [];
  const identifiers = (state: number): Letters[] => (chosen[state] ??= identifiersOf(state, separators));

  /** The words that leave the tree `depth` letters before their end. */
  function* layer(depth: number): Generator<Letters> {
    if (depth === 0) return yield* access;
    for (const middle of wordsOfLength(dfa.alphabet.length, depth - 1)) {
      for (const word of border) yield [...word, ...middle];
    }
  }

  return {
    identifiers,
    *level(extraStates) {
      for (const prefix of layer(extraStates + 1)) {
        for (const suffix of identifiers(membersOf(dfa.reach(prefix))[0])) yield [...prefix, ...suffix];
      }
      const characterizing = new Set(access.flatMap((_, state) => identifiers(state)));
      for (const prefix of layer(extraStates)) {
        for (const suffix of characterizing) yield [...prefix, ...suffix];
      }
    },
  };
}

/** The shortest word to each state, and the words that go one transition beyond those. */
function spanningTree(dfa: Nfa): { access: Letters[]; border: Letters[] } {
  const access = new Map<number, Letters>([[membersOf(dfa.initial)[0], []]]);
  const border: Letters[] = [];
  for (const [state, word] of access) {
    for (const letter of dfa.alphabet.keys()) {
      const [target] = dfa.successors(state, letter);
      if (access.has(target)) border.push([...word, letter]);
      else access.set(target, [...word, letter]);
    }
  }
  return { access: [...access.values()], border };
}

/** Tries each state's prefix, a few letters, and each state's suffix. Unlike Wp, it proves nothing. */
export function residualSuite(walks: Walks): Suite {
  const prefixes = walks.live.map((state) => walks.shortestPrefix(state));
  const suffixes = walks.live.map((state) => walks.shortestSuffix(state));
  return {
    identifiers: () => suffixes,
    *level(extraStates) {
      for (const middle of wordsOfLength(walks.nfa.alphabet.length, extraStates + 1)) {
        for (const suffix of suffixes) for (const prefix of prefixes) yield [...prefix, ...middle, ...suffix];
      }
    },
  };
}
