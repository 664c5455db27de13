import { LimitError } from '../errors.js';
import { figure } from '../figures.js';
import { Nfa } from './nfa.js';
import type { Alphabet, Letters } from '../words/word.js';

const MAX_TABLE_CELLS = 20_000_000;

/** Refuses an automaton whose table of transitions would not fit in reasonable memory. */
export function checkTableSize(states: number, symbols: number): void {
  if (states * symbols <= MAX_TABLE_CELLS) return;
  throw new LimitError(
    `${states} states over ${symbols} symbols are too many: ` +
      `states times symbols may be at most ${figure(MAX_TABLE_CELLS)}`,
  );
}

/** The states that `word` leads to from any of `states`, ascending. Quick when they are few. */
export function follow(nfa: Nfa, states: readonly number[], word: Letters): readonly number[] {
  for (let i = 0; i < word.length && states.length > 0; i++) {
    const next = new Set<number>();
    for (const state of states) for (const target of nfa.successors(state, word[i])) next.add(target);
    states = [...next].sort((a, b) => a - b);
  }
  return states;
}

/**
 * The same states over another alphabet, in which each symbol does what its spelling in the old letters did.
 * A symbol spelled `null` leads nowhere. The result has no classes. It keeps `maxLength`, which is right only
 * while each spelling is one letter.
 */
export function respell(nfa: Nfa, alphabet: Alphabet, spellings: readonly (Letters | null)[]): Nfa {
  checkTableSize(nfa.size, alphabet.length);
  const offsets = new Int32Array(nfa.size * alphabet.length + 1);
  const targets: number[] = [];
  for (let state = 0, slot = 0; state < nfa.size; state++) {
    for (const spelling of spellings) {
      if (spelling !== null) {
        const first = state * nfa.alphabet.length + spelling[0];
        const [from, to] = [nfa.offsets[first], nfa.offsets[first + 1]];
        if (spelling.length === 1) for (let i = from; i < to; i++) targets.push(nfa.targets[i]);
        else if (from < to) for (const target of follow(nfa, [state], spelling)) targets.push(target);
      }
      offsets[++slot] = targets.length;
    }
  }
  const { size, initial, accepting, maxLength } = nfa;
  return new Nfa(alphabet, size, initial, accepting, offsets, Int32Array.from(targets), undefined, maxLength);
}
