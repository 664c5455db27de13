import { intersects, membersOf } from './bitset.js';
import { partition } from './char-set.js';
import { characterSets, nameClasses, wordReader } from './classes.js';
import { Nfa, type Transition } from './nfa.js';
import { follow, respell } from './spell.js';
import { trim } from './trim.js';
import { type Alphabet, charactersOf, isCharacter, toAlphabet } from './word.js';

/** Whether the automaton describes text, as one made from a regex does, rather than opaque symbols. */
function readsText(nfa: Nfa): boolean {
  return nfa.classes !== undefined && nfa.alphabet.every(isCharacter);
}

/**
 * Both languages over one alphabet, with classes split until each symbol means the same on both sides.
 * A regex that meets longer symbols, such as `login` and `pay`, is read over those: see `overAlphabet`.
 */
export function align(left: Nfa, right: Nfa): [Nfa, Nfa] {
  const pair = [left, right];
  const sets = pair.flatMap(characterSets);
  const { symbols, classes } = nameClasses(partition(sets).blocks);
  const opaque = [...left.alphabet, ...right.alphabet].filter((_, i) => sets[i].length === 0);
  let alphabet = toAlphabet([...symbols, ...opaque]);
  const overWords = pair.find((nfa) => !nfa.alphabet.every(isCharacter));
  if (overWords && pair.some(readsText)) {
    const read = wordReader(overWords);
    alphabet = alphabet.filter((symbol) => read([symbol]) !== null);
  }
  const common = (left.classes ?? right.classes) && classes;
  return [
    overAlphabet(left, alphabet).withClasses(common),
    overAlphabet(right, alphabet).withClasses(common),
  ];
}

/**
 * The words over `alphabet` that the automaton accepts, read through its classes. The result has no classes.
 * An automaton over text sees a word as its symbols with `join` between them: by default, as a person types it.
 */
export function overAlphabet(nfa: Nfa, alphabet: Alphabet, join?: string): Nfa {
  if (!readsText(nfa) || (!join && alphabet.every(isCharacter))) return bySymbol(nfa, alphabet);
  return byText(nfa, alphabet, join ?? impliedJoin(nfa, alphabet));
}

function bySymbol(nfa: Nfa, alphabet: Alphabet): Nfa {
  const read = wordReader(nfa);
  const spellings = alphabet.map((symbol) => read([symbol]));
  return respell(nfa, alphabet, spellings);
}

/** Every symbol is read with `join` before it, except from a new initial state. */
function byText(nfa: Nfa, alphabet: Alphabet, join: string): Nfa {
  const read = wordReader(nfa);
  const spellings = alphabet.map((symbol) => read(charactersOf(join + symbol)));
  const later = respell(nfa, alphabet, spellings).parts();
  const start = nfa.size;
  const first = alphabet.flatMap((symbol, letter) => {
    const spelling = read(charactersOf(symbol));
    const targets = spelling === null ? [] : follow(nfa, membersOf(nfa.initial), spelling);
    return targets.map((target): Transition => [start, letter, target]);
  });
  return trim(
    Nfa.from({
      alphabet,
      size: start + 1,
      initial: [start],
      accepting: [...later.accepting, ...(intersects(nfa.initial, nfa.accepting) ? [start] : [])],
      transitions: [...first, ...later.transitions],
    }),
  );
}

/**
 * A space, unless the automaton cannot read one: `(login|pay)*` can only mean its symbols to run together.
 * That is not assumed where it would make one symbol read as several.
 */
function impliedJoin(nfa: Nfa, alphabet: Alphabet): string {
  if (wordReader(nfa)([' ']) !== null) return ' ';
  const symbols = new Set(alphabet);
  return alphabet.some((symbol) => splitsInto(symbol, symbols)) ? ' ' : '';
}

/** Whether `text` is two or more of `symbols` run together. */
function splitsInto(text: string, symbols: ReadonlySet<string>): boolean {
  const cuts = [0];
  for (let end = 1; end < text.length; end++) {
    if (cuts.some((cut) => symbols.has(text.slice(cut, end)))) cuts.push(end);
  }
  return cuts.slice(1).some((cut) => symbols.has(text.slice(cut)));
}
