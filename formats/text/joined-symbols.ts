import { intersects, membersOf } from '../../automata/bitset.js';
import { wordReader } from './classes.js';
import { unfoldLength } from '../../automata/nfa/length-limit.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { follow, respell } from '../../automata/nfa/respell.js';
import { trim } from '../../automata/nfa/trim.js';
import { type Alphabet, charactersOf } from '../../automata/words/word.js';

// An automaton over text meets symbols such as `login` and `pay` by reading their words as typed.

/** Every symbol is read with `join` before it, except from a new initial state. */
export function overTypedWords(limited: Nfa, alphabet: Alphabet, join: string): Nfa {
  // A limit counts characters, which the symbols no longer are.
  const text = unfoldLength(limited);
  const read = wordReader(text);
  const joined = alphabet.map((symbol) => read(charactersOf(join + symbol)));
  const later = respell(text, alphabet, joined).parts();
  const start = text.size;
  const first = alphabet.flatMap((symbol, letter) => {
    const spelling = read(charactersOf(symbol));
    const targets = spelling === null ? [] : follow(text, membersOf(text.initial), spelling);
    return targets.map((target): Transition => [start, letter, target]);
  });
  return trim(
    Nfa.from({
      alphabet,
      size: start + 1,
      initial: [start],
      accepting: [...later.accepting, ...(intersects(text.initial, text.accepting) ? [start] : [])],
      transitions: [...first, ...later.transitions],
    }),
  );
}

/**
 * A space, unless the automaton cannot read one: `(login|pay)*` can only mean its symbols to run together.
 * That is not assumed where it would make one symbol read as several.
 */
export function impliedJoin(text: Nfa, alphabet: Alphabet): string {
  if (wordReader(text)([' ']) !== null) return ' ';
  const symbols = new Set(alphabet);
  return alphabet.some((symbol) => splitsInto(symbol, symbols)) ? ' ' : '';
}

/** Whether `whole` is two or more of `symbols` run together. */
function splitsInto(whole: string, symbols: ReadonlySet<string>): boolean {
  const cuts = [0];
  for (let end = 1; end < whole.length; end++) {
    if (cuts.some((cut) => symbols.has(whole.slice(cut, end)))) cuts.push(end);
  }
  return cuts.slice(1).some((cut) => symbols.has(whole.slice(cut)));
}
