import { jointSymbols, wordReader } from './classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { respell } from '../../automata/nfa/respell.js';
import { impliedJoin, overTypedWords } from './joined-symbols.js';
import { spelledSymbol, spellings, wildcardsOf } from './spelled-symbols.js';
import { type Alphabet, isCharacter, showAlphabet, toAlphabet } from '../../automata/words/word.js';

/** One symbol that a model lacks makes the difference. A few more make better examples. */
const MOST_FOREIGN_SYMBOLS = 4;

/** Whether the automaton describes text, as one made from a regex does, rather than opaque symbols. */
function readsText(nfa: Nfa): boolean {
  return nfa.classes !== undefined && nfa.alphabet.every(isCharacter);
}

function readsWords(nfa: Nfa): boolean {
  return !nfa.alphabet.every(isCharacter);
}

/**
 * Both languages over one alphabet, with classes split until each symbol means the same on both sides.
 * A regex that meets longer symbols, such as `login` and `pay`, is read over those: see `overAlphabet`.
 * With `onlyLeftWords`, as for inclusion, the symbols that only a regex on the right spells are left out.
 */
export function align(left: Nfa, right: Nfa, { onlyLeftWords = false } = {}): [Nfa, Nfa] {
  const pair = [left, right];
  const { alphabet: all, classes } = jointSymbols(left, right);
  const [text, words] = [pair.find(readsText), pair.find(readsWords)];
  const { alphabet, join } =
    text && words
      ? meetingGround(text, words, all, !onlyLeftWords || text === left)
      : { alphabet: all, join: '' };
  const common = (left.classes ?? right.classes) && classes;
  const convert = (nfa: Nfa): Nfa => overAlphabet(nfa, alphabet, join).withClasses(common);
  return [convert(left), convert(right)];
}

/**
 * The model's symbols, over which a wildcard ranges, and some that the regex spells and the model lacks: that is
 * a difference which must not get lost.
 */
function meetingGround(
  text: Nfa,
  words: Nfa,
  candidates: Alphabet,
  withForeign: boolean,
): { alphabet: Alphabet; join: string } {
  const read = wordReader(words);
  const own = candidates.filter((symbol) => read([symbol]) !== null);
  const join = impliedJoin(text, own);
  if (!withForeign) return { alphabet: own, join };
  const [readText, wildcards] = [wordReader(text), new Set(wildcardsOf(text))];
  const foreign: string[] = [];
  let context: string[] | undefined;
  while (foreign.length < MOST_FOREIGN_SYMBOLS) {
    const [regex, known] = align(text, spellings([...own, ...foreign], join === ''));
    const wild = regex.alphabet.flatMap((symbol, letter) =>
      wildcards.has(text.alphabet[readText([symbol])?.[0] ?? -1]) ? [letter] : [],
    );
    const spelled = spelledSymbol(regex, known, new Set(wild));
    if (spelled === undefined) break;
    foreign.push(spelled.symbol);
    context ??= spelled.context;
  }
  const withNew = (symbols: string[]): Alphabet =>
    toAlphabet([...own, ...symbols.filter((symbol) => read([symbol]) === null)]);
  const alphabet = withNew(foreign);
  if (context === undefined) return { alphabet, join };
  // The new symbols may occur only beside others that the model lacks.
  const used = [...overTypedWords(text, alphabet, join).transitions()].map(([, letter]) => alphabet[letter]);
  return { alphabet: used.some((symbol) => read([symbol]) === null) ? alphabet : withNew(context), join };
}

/** What a verdict on the two must add, if `text` is a regex whose wildcard `align` narrows to the symbols of `words`. */
export function wildcardNotice(text: Nfa, words: Nfa): string | undefined {
  if (!readsText(text) || !readsWords(words) || wildcardsOf(text).length === 0) return undefined;
  return (
    `a wildcard of the regex is read as the model's symbols only, ${showAlphabet(words.alphabet)}; ` +
    'words with other symbols in its place were not compared'
  );
}

/**
 * The words over `alphabet` that the automaton accepts, read through its classes. The result has no classes.
 * An automaton over text sees a word as its symbols with `join` between them: by default, as a person types it.
 */
export function overAlphabet(nfa: Nfa, alphabet: Alphabet, join?: string): Nfa {
  if (readsText(nfa) && (join || !alphabet.every(isCharacter))) {
    return overTypedWords(nfa, alphabet, join ?? impliedJoin(nfa, alphabet));
  }
  const read = wordReader(nfa);
  const letters = alphabet.map((symbol) => read([symbol]));
  return respell(nfa, alphabet, letters);
}
