import { membersOf } from '../../automata/bitset.js';
import { inclusionWitness } from '../../automata/inclusion/witness.js';
import { Nfa, type Transition } from '../../automata/nfa/nfa.js';
import { sizeOf } from '../../automata/words/char-set.js';
import { type Alphabet, charactersOf, toAlphabet, toWord } from '../../automata/words/word.js';
import { characterSets } from './classes.js';

// A regex spells a symbol if it accepts a text in which the symbol stands between spaces, and in which no
// character of the symbol could as well be a wildcard's. To search for one, the letters come twice: the second
// time marked, as those of the symbol.

/** Larger classes than `\d` count as wildcards. */
const MAX_SPELLED_CLASS = 10;

/** The symbols that stand for a wildcard's class. */
export function wildcardsOf(text: Nfa): string[] {
  const sets = characterSets(text);
  return text.alphabet.filter((_, letter) => sizeOf(sets[letter]) > MAX_SPELLED_CLASS);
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

/**
 * A symbol that `text` spells and `known` lacks, and all the symbols of the shortest text that shows it.
 * The two have one alphabet, in which `wildcards` are letters.
 */
export function spelledSymbol(
  text: Nfa,
  known: Nfa,
  wildcards: ReadonlySet<number>,
): { symbol: string; context: string[] } | undefined {
  const { alphabet } = text;
  const word = inclusionWitness(withOneMarked(text), withMarkExplained(text, known, wildcards));
  if (word === null) return undefined;
  const typed = (letters: readonly number[]): string =>
    toWord(
      letters.map((letter) => letter % alphabet.length),
      alphabet,
    ).join('');
  return {
    symbol: typed(word.filter((letter) => letter >= alphabet.length)),
    context: typed(word).split(' ').filter(Boolean),
  };
}

/** The texts, each with one whole symbol marked. */
function withOneMarked(text: Nfa): Nfa {
  const { alphabet, size } = text;
  const [between, earlier, marked, after] = [0, 1, 2, 3].map((phase) => phase * size);
  const transitions = [...text.transitions()].flatMap(([from, letter, to]): Transition[] => {
    const step = (start: number, end: number): Transition => [
      start + from,
      end === marked ? letter + alphabet.length : letter,
      end + to,
    ];
    return alphabet[letter] === ' '
      ? [step(between, between), step(earlier, between), step(marked, after), step(after, after)]
      : [
          step(between, earlier),
          step(earlier, earlier),
          step(between, marked),
          step(marked, marked),
          step(after, after),
        ];
  });
  return Nfa.from({
    alphabet: [...alphabet, ...alphabet],
    size: 4 * size,
    initial: membersOf(text.initial),
    accepting: membersOf(text.accepting).flatMap((state) => [marked + state, after + state]),
    transitions,
  });
}

/** The texts whose marked symbol is known, or is accepted with a wildcard in the place of one of its letters. */
function withMarkExplained(text: Nfa, known: Nfa, wildcards: ReadonlySet<number>): Nfa {
  const { alphabet, size } = text;
  const mark = (letter: number): number => letter + alphabet.length;
  const [replaced, listed] = [size, 2 * size];
  const transitions: Transition[] = [];
  for (const [from, letter, to] of text.transitions()) {
    for (const read of [letter, mark(letter)])
      transitions.push([from, read, to], [replaced + from, read, replaced + to]);
    if (wildcards.has(letter))
      for (const read of alphabet.keys()) transitions.push([from, mark(read), replaced + to]);
  }
  for (const [from, letter, to] of known.transitions())
    transitions.push([listed + from, mark(letter), listed + to]);
  for (const state of new Set([...membersOf(known.initial), ...membersOf(known.accepting)])) {
    for (const letter of alphabet.keys()) transitions.push([listed + state, letter, listed + state]);
  }
  const moved = (states: Nfa['initial'], by: number): number[] =>
    membersOf(states).map((state) => state + by);
  return Nfa.from({
    alphabet: [...alphabet, ...alphabet],
    size: listed + known.size,
    initial: [...moved(text.initial, 0), ...moved(known.initial, listed)],
    accepting: [...moved(text.accepting, replaced), ...moved(known.accepting, listed)],
    transitions,
  });
}
