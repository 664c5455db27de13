import {
  ALL_CHARACTERS,
  charRange,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  intersect,
  partition,
  sizeOf,
  subtract,
  SURROGATES,
  union,
} from '../../automata/words/char-set.js';
import { atField, InputError } from '../../automata/errors.js';
import type { Classes, Nfa } from '../../automata/nfa/nfa.js';
import { parseClass } from '../regex/class-reader.js';
import { writeClass } from '../regex/class-writer.js';
import {
  type Alphabet,
  EMPTY_WORD,
  isCharacter,
  type Letters,
  outsideAlphabet,
  TEXT,
  toAlphabet,
  type Word,
} from '../../automata/words/word.js';

/** Half a surrogate pair is no character: text holding one reads as if it had been through UTF-8. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}

/** What each letter stands for in text: its class, or itself, or nothing if it is not one character. */
export function characterSets({ alphabet, classes = {} }: Pick<Nfa, 'alphabet' | 'classes'>): CharSet[] {
  return alphabet.map((symbol) => {
    if (Object.hasOwn(classes, symbol)) return intersect(parseClass(classes[symbol]), ALL_CHARACTERS);
    return isCharacter(symbol) ? subtract(charSetOf(symbol), SURROGATES) : [];
  });
}

/** Reads words of real text through the classes. Gives `null` when a symbol belongs to no letter. */
export function wordReader(nfa: Pick<Nfa, 'alphabet' | 'classes'>): (word: Word) => Letters | null {
  if (nfa.alphabet === TEXT) return (word) => (word.every(isCharacter) ? word.map(codePointOf) : null);
  const known = new Map(nfa.alphabet.map((symbol, letter) => [symbol, letter]));
  const sets = nfa.classes === undefined ? [] : characterSets(nfa);
  const letterOf = (symbol: string): number => {
    let letter = known.get(symbol);
    if (letter === undefined) {
      const point = isCharacter(symbol) ? codePointOf(wellFormed(symbol)) : -1;
      known.set(symbol, (letter = sets.findIndex((set) => contains(set, point))));
    }
    return letter;
  };
  return (word) => {
    const letters = word.map(letterOf);
    return letters.includes(-1) ? null : letters;
  };
}

/** Names the first symbol of the word that belongs to no letter, if there is one. */
export function symbolFault(nfa: Pick<Nfa, 'alphabet' | 'classes'>, word: Word): string | undefined {
  const read = wordReader(nfa);
  const position = word.findIndex((symbol) => read([symbol]) === null);
  return position === -1 ? undefined : outsideAlphabet(word, position, nfa.alphabet);
}

/** Throws an `InputError` unless each class is well written, holds its own symbol, and overlaps no other. */
export function checkClasses(alphabet: Alphabet, classes: Classes): void {
  const symbols = new Set(alphabet);
  for (const [symbol, source] of Object.entries(classes)) {
    atField(`/${symbol.replaceAll('~', '~0').replaceAll('/', '~1')}`, () => {
      const name = JSON.stringify(symbol);
      if (!symbols.has(symbol)) throw new InputError(`${name} has a class, but is not in the alphabet`);
      if (!isCharacter(symbol) || !contains(parseClass(source), codePointOf(symbol))) {
        throw new InputError(`a class is named by one of its characters, and ${name} is not in ${source}`);
      }
    });
  }
  const { blocks, blocksOf } = partition(characterSets({ alphabet, classes }));
  const owners = new Map<number, string>();
  alphabet.forEach((symbol, letter) => {
    for (const block of blocksOf[letter]) {
      if (owners.has(block)) {
        const [first, second, shared] = [owners.get(block), symbol, readableMember(blocks[block])].map(
          (text) => JSON.stringify(text),
        );
        throw new InputError(`the symbols ${first} and ${second} both stand for the character ${shared}`);
      }
      owners.set(block, symbol);
    }
  });
}

/** From the easiest to read and type. The first member of the first tier that has one names a class. */
const TIERS: readonly CharSet[] = [
  union([charRange(0x30, 0x39), charRange(0x41, 0x5a), charRange(0x61, 0x7a)]),
  charRange(0x21, 0x7e),
  charSetOf(' '),
  charSetOf('\t\n'),
  subtract(charRange(0xc0, 0x1fff), union([charRange(0x2b0, 0x390), charSetOf(EMPTY_WORD)])),
  charRange(0x1f600, 0x1f64f),
  subtract(charRange(0xa1, 0x10ffff), charSetOf(EMPTY_WORD)),
  charRange(1, 0x10ffff),
];

function readableMember(set: CharSet): string {
  const best = TIERS.map((tier) => intersect(set, tier)).find((members) => members.length > 0) ?? set;
  return String.fromCodePoint(best[0]);
}

/** Names each of some disjoint sets by one readable member. The symbols come in the order of the sets. */
export function nameClasses(sets: readonly CharSet[]): { symbols: string[]; classes: Classes } {
  const symbols = sets.map(readableMember);
  const entries = sets.flatMap((set, i) => (sizeOf(set) > 1 ? [[symbols[i], writeClass(set)] as const] : []));
  return { symbols, classes: Object.fromEntries(entries) };
}

/** The symbols of both, with classes split until each means the same on both sides. */
export function jointSymbols(...pair: Pick<Nfa, 'alphabet' | 'classes'>[]): {
  alphabet: Alphabet;
  classes: Classes;
} {
  const sets = pair.flatMap(characterSets);
  const { symbols, classes } = nameClasses(partition(sets).blocks);
  const opaque = pair.flatMap(({ alphabet }) => alphabet).filter((_, i) => sets[i].length === 0);
  return { alphabet: toAlphabet([...symbols, ...opaque]), classes };
}
