import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Nfa } from '../../automata/nfa/nfa.js';

/** Every word of at most `maxLength` symbols, shortest first. */
export function allWords<T>(symbols: readonly T[], maxLength: number) {
  const words: T[][] = [[]];
  for (const word of words) {
    if (word.length < maxLength) words.push(...symbols.map((symbol) => [...word, symbol]));
  }
  return words;
}

/** Runs a JSON model in the plainest way, sharing no code with the product. */
export function modelAccepts(model, word: readonly string[]): boolean {
  let states = new Set(model.initial);
  for (const symbol of word) {
    const moves = model.transitions.filter(([from, label]) => label === symbol && states.has(from));
    states = new Set(moves.map(([, , to]) => to));
  }
  return model.accepting.some((state) => states.has(state));
}

/** From a JSON model with numbered states and a sorted alphabet. */
export function nfaOf({ alphabet, states, initial, accepting, transitions }) {
  const moves = transitions.map(([from, symbol, to]) => [from, alphabet.indexOf(symbol), to]);
  return Nfa.from({ alphabet, size: states, initial, accepting, transitions: moves });
}

export function arbitraryNfa(maxStates = 5, alphabet = ['a', 'b']) {
  return fc.integer({ min: 1, max: maxStates }).chain((size) => {
    const state = fc.nat(size - 1);
    const transition = fc.tuple(state, fc.nat(alphabet.length - 1), state);
    return fc
      .record({
        initial: fc.array(state, { minLength: 1, maxLength: 2 }),
        accepting: fc.array(state, { minLength: 1, maxLength: 3 }),
        transitions: fc.array(transition, {
          minLength: size,
          maxLength: 2 * size * alphabet.length,
          size: 'max',
        }),
      })
      .map((parts) => Nfa.from({ alphabet, size, ...parts }));
  });
}

const targetFile = (name: string) =>
  readFileSync(new URL(`../../bench/targets/${name}`, import.meta.url), 'utf8');

/** The JSON model of a benchmark target, such as `tail-3` or `scale/dfa-1000`. */
export const readTarget = (name: string) => JSON.parse(targetFile(`${name}.json`));

/** Each target's name, true sizes and the peers' query counts. */
export const targets = targetFile('peers.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
