import { intersects, membersOf } from '../../automata/bitset.js';
import { sizeOf } from '../../automata/words/char-set.js';
import { characterSets, wordReader } from './classes.js';
import { inclusionWitness } from '../../automata/inclusion/witness.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { follow, respell } from '../../automata/nfa/respell.js';
import { trim } from '../../automata/nfa/trim.js';
import { type Alphabet, charactersOf, toAlphabet, toWord } from '../../automata/words/word.js';

// An automaton over text meets symbols such as `login` and `pay` by reading their words as typed.

/** Larger classes than `\d` count as wildcards. */
const MAX_SPELLED_CLASS = 10;

/** Every symbol is read with `join` before it, except from a new initial state. */
export function overTypedWords(text: Nfa, alphabet: Alphabet, join: string): Nfa {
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

export function hasWildcard(text: Nfa): boolean {
  return characterSets(text).some((set) => sizeOf(set) > MAX_SPELLED_CLASS);
}

/** Accepts what can stand between two spaces when words over `symbols` are typed, and the empty text. */
export function spellings(symbols: Alphabet, runTogether: boolean): Nfa {
  const alphabet = toAlphabet([' ', ...symbols.flatMap(charactersOf)]);
  const letters = new Map(alphabet.map((character, letter) => [character, letter]));
  const [start, end] = [0, runTogether ? 0 : 1];
  const transitions: Transition[] = [];
  let size = 2;
  for (const piece of symbols.flatMap((symbol) => symbol.split(' ')).map(charactersOf)) {
    piece.reduce((from, character, at) => {
      const to = at === piece.length - 1 ? end : size++;
      transitions.push([from, letters.get(character) ?? 0, to]);
      return to;
    }, start);
  }
  return Nfa.from({ alphabet, size, initial: [start], accepting: [start, end], transitions });
}

/** The first run of characters between spaces that `text` has and `known` lacks. Same alphabet. */
export function foreignSymbol(text: Nfa, known: Nfa): string | null {
  const parts = trim(text).parts();
  const moves = [...parts.transitions];
  const isSpace = ([, letter]: Transition): boolean => text.alphabet[letter] === ' ';
  const spaces = moves.filter(isSpace);
  const runs = Nfa.from({
    ...parts,
    initial: [...parts.initial, ...spaces.map(([, , to]) => to)],
    accepting: [...parts.accepting, ...spaces.map(([from]) => from)],
    transitions: moves.filter((move) => !isSpace(move)),
  });
  const letters = inclusionWitness(runs, known);
  return letters && toWord(letters, text.alphabet).join('');
}
