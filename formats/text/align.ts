import { partition } from '../../automata/words/char-set.js';
import { characterSets, nameClasses, wordReader } from './classes.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { respell } from '../../automata/nfa/respell.js';
import { foreignSymbol, hasWildcard, impliedJoin, overTypedWords, spellings } from './joined-symbols.js';
import { type Alphabet, isCharacter, toAlphabet } from '../../automata/words/word.js';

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
  const all = toAlphabet([...symbols, ...opaque]);
  const [text, words] = [pair.find(readsText), pair.find((nfa) => !nfa.alphabet.every(isCharacter))];
  const { alphabet, join } = text && words ? meetingGround(text, words, all) : { alphabet: all, join: '' };
  const common = (left.classes ?? right.classes) && classes;
  const convert = (nfa: Nfa): Nfa => overAlphabet(nfa, alphabet, join).withClasses(common);
  return [convert(left), convert(right)];
}

/**
 * The model's symbols, over which a wildcard ranges. A regex without one spells its words out, and if it has
 * a symbol that the model lacks, that is a difference which must not get lost.
 */
function meetingGround(text: Nfa, words: Nfa, candidates: Alphabet): { alphabet: Alphabet; join: string } {
  const read = wordReader(words);
  const own = candidates.filter((symbol) => read([symbol]) !== null);
  const join = impliedJoin(text, own);
  const foreign = hasWildcard(text) ? null : foreignSymbol(...align(text, spellings(own, join === '')));
  const isNew = foreign !== null && read([foreign]) === null;
  return { alphabet: isNew ? toAlphabet([...own, foreign]) : own, join };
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
