import { Machine } from '../../automata/machines/machine.js';
import { codePointsOf, intersect, PRINTABLE_ASCII, union } from '../../automata/words/char-set.js';
import { characterSets, wordReader } from '../../formats/text/classes.js';
import { InputError } from '../../automata/errors.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { overInputs } from '../../formats/text/over-inputs.js';
import type { Teacher } from '../../teachers/teacher.js';
import {
  type Alphabet,
  isCharacter,
  type Letters,
  showAlphabet,
  TEXT,
  toAlphabet,
} from '../../automata/words/word.js';

/** What a black box with no alphabet of its own is asked about: any text, if that is what the model describes. */
export function alphabetToCheck(model: Behaviour, join?: string): Alphabet {
  const isOfText =
    model.classes !== undefined || (!(model instanceof Machine) && model.maxLength !== undefined);
  return isOfText && !join && model.alphabet.every(isCharacter) ? TEXT : realSymbols(model);
}

/** A model says nothing of the characters that were left out when it was learned, so they are not sent. */
export function keepWithin(model: Behaviour, teacher: Teacher): Teacher {
  if (!teacher.carries) return teacher;
  return { ...teacher, carries: intersect(teacher.carries, union(characterSets(model))) };
}

/** A machine cannot say what follows an input that it lacks, so both are cut down to the inputs that they share. */
export function onSharedInputs(machine: Machine, teacher: Teacher): { model: Machine; teacher: Teacher } {
  const read = wordReader(machine);
  const alphabet = teacher.alphabet.filter((symbol) => read([symbol]));
  return { model: overInputs(machine, alphabet), teacher: narrowed(teacher, alphabet) };
}

/** The teacher over some of its symbols. */
export function narrowed(teacher: Teacher, alphabet: Alphabet): Teacher {
  const letters = alphabet.map((symbol) => teacher.alphabet.indexOf(symbol));
  const widen = (word: Letters): Letters => word.map((letter) => letters[letter]);
  return {
    ...teacher,
    alphabet,
    ask: (words, receive, signal) => teacher.ask(words.map(widen), receive, signal),
    expectAccepted: (words) => teacher.expectAccepted?.(words.map(widen)),
  };
}

/** The model's symbols, and the members of its classes that are easy to type. */
export function realSymbols(model: Behaviour): Alphabet {
  const members = characterSets(model).flatMap((set) => [...codePointsOf(intersect(set, PRINTABLE_ASCII))]);
  return toAlphabet([...model.alphabet, ...members.map((point) => String.fromCodePoint(point))]);
}

/** Says which of the model's symbols a check over `alphabet` leaves out. Refuses to leave out all of them. */
export function uncheckedSymbols(model: Behaviour, alphabet: Alphabet): string[] {
  // A model of text reads longer symbols character by character.
  if (model.classes && !alphabet.every(isCharacter)) return [];
  const read = wordReader(model);
  const reached = new Set(alphabet.flatMap((symbol) => read([symbol]) ?? []));
  const missing = model.alphabet.filter((_, letter) => !reached.has(letter));
  const unknown = model instanceof Machine ? alphabet.filter((symbol) => !read([symbol])) : [];
  const lacks = (whose: string, symbols: Alphabet): string[] =>
    symbols.length === 0
      ? []
      : [`${whose} alphabet lacks ${showAlphabet(symbols)}, so no word that holds these was checked`];
  if (reached.size > 0 || missing.length === 0) {
    return [...lacks("the teacher's", missing), ...lacks("the machine's", unknown)];
  }
  throw new InputError(
    `the model's alphabet ${showAlphabet(model.alphabet)} and the teacher's ${showAlphabet(alphabet)} ` +
      'have no symbol in common',
    { field: '/alphabet' },
  );
}
