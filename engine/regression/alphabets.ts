import { charRange, codePointsOf, intersect } from '../../automata/words/char-set.js';
import { characterSets, wordReader } from '../../formats/text/classes.js';
import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { type Alphabet, isCharacter, showAlphabet, toAlphabet } from '../../automata/words/word.js';

const PRINTABLE_ASCII = charRange(0x20, 0x7e);

/** A black box knows nothing of classes, so it is asked about their members as well as their names. */
export function realSymbols(model: Nfa): Alphabet {
  const members = characterSets(model).flatMap((set) => [...codePointsOf(intersect(set, PRINTABLE_ASCII))]);
  return toAlphabet([...model.alphabet, ...members.map((point) => String.fromCodePoint(point))]);
}

/** Says which of the model's symbols a check over `alphabet` leaves out. Refuses to leave out all of them. */
export function uncheckedSymbols(model: Nfa, alphabet: Alphabet): string[] {
  // A model of text reads longer symbols character by character.
  if (model.classes && !alphabet.every(isCharacter)) return [];
  const read = wordReader(model);
  const reached = new Set(alphabet.flatMap((symbol) => read([symbol]) ?? []));
  const missing = model.alphabet.filter((_, letter) => !reached.has(letter));
  if (missing.length === 0) return [];
  if (reached.size > 0) {
    return [`the teacher's alphabet lacks ${showAlphabet(missing)}, so no word that holds these was checked`];
  }
  throw new InputError(
    `the model's alphabet ${showAlphabet(model.alphabet)} and the teacher's ${showAlphabet(alphabet)} ` +
      'have no symbol in common',
    { field: '/alphabet' },
  );
}
