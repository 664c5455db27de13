import { hasBit, membersOf } from '../../automata/bitset.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import type { LineLanguage } from '../../automata/search/matcher.js';
import { ALL_CHARACTERS, charSetOf, partition } from '../../automata/words/char-set.js';
import { charactersOf, separatorOf } from '../../automata/words/word.js';
import { parseClass } from '../regex/class-reader.js';
import { characterSets } from '../text/classes.js';

/** A model's words as lines of text. Symbols of several characters stand between blanks, as a person types them. */
export function lineLanguage(nfa: Nfa, partial: boolean): LineLanguage {
  if (separatorOf(nfa.alphabet) === '') return { nfa, characters: characterSets(nfa), partial };
  return spelledOut(nfa, partial);
}

/** A part of the line is then some of its symbols, never a part of one, so the automaton itself skips the rest. */
function spelledOut(nfa: Nfa, partial: boolean): LineLanguage {
  const own = characterSets(nfa);
  const spellings = nfa.alphabet.map((symbol, letter) =>
    own[letter].length > 0 ? [own[letter]] : charactersOf(symbol).map(charSetOf),
  );
  const blank = parseClass(String.raw`\s`);
  const { blocks, blocksOf } = partition([ALL_CHARACTERS, blank, ...spellings.flat()]);
  const [anything, blanks, ...spelled] = blocksOf;
  const lettersOf = spellings.map(({ length }) => spelled.splice(0, length));

  const transitions: Transition[] = [];
  const link = (from: number, letters: readonly number[], to: number): void => {
    for (const letter of letters) transitions.push([from, letter, to]);
  };
  // A state keeps its number for the place before a symbol, and has a second one for the place right after one.
  const after = (state: number): number => nfa.size + state;
  const [skipping, matched] = [2 * nfa.size, 2 * nfa.size + 1];
  let size = 2 * nfa.size + 2;
  for (let state = 0; state < nfa.size; state++) {
    link(state, blanks, state);
    link(after(state), blanks, state);
  }
  const seconds = new Map<string, number>();
  for (const [from, letter, to] of nfa.transitions()) {
    const [first, ...rest] = lettersOf[letter];
    const key = `${letter} ${to}`;
    const second =
      seconds.get(key) ??
      rest.reduceRight((next, letters) => {
        link(size, letters, next);
        return size++;
      }, after(to));
    seconds.set(key, second);
    link(from, first, second);
  }

  const [initial, accepting] = [membersOf(nfa.initial), membersOf(nfa.accepting)];
  if (partial) {
    link(skipping, anything, skipping);
    link(matched, anything, matched);
    for (const state of initial) link(skipping, blanks, state);
    for (const state of accepting) link(after(state), blanks, matched);
    initial.push(initial.some((state) => hasBit(nfa.accepting, state)) ? matched : skipping);
  }
  const parts = { size, initial, accepting: [...accepting, ...accepting.map(after), matched], transitions };
  const alphabet = blocks.map(([first]) => String.fromCodePoint(first));
  return { nfa: Nfa.from({ alphabet, ...parts }), characters: blocks, partial: false };
}
