import type { Nfa } from '../../../automata/nfa/nfa.js';
import {
  ALL_CHARACTERS,
  type CharSet,
  charSetOf,
  codePointOf,
  contains,
  partition,
  subtract,
  union,
} from '../../../automata/words/char-set.js';
import { toAlphabet, toWord, type Word, wordKey } from '../../../automata/words/word.js';
import { characterSets, nameClasses, wordReader } from '../../../formats/text/classes.js';
import type { Fact } from '../../answers/fact.js';
import { kindOf, charactersOfKinds } from './shapes/character-kinds.js';
import type { Statements, Testimony } from './testimony.js';

/** Symbols for the classes that the sets tell apart. There is always a class, so that the model runs on any text. */
export function legendOf(sets: readonly CharSet[]): Pick<Nfa, 'alphabet' | 'classes'> {
  const { symbols, classes } = nameClasses(partition(sets).blocks);
  if (Object.keys(classes).length === 0) return legendOf([...sets, ALL_CHARACTERS]);
  return { alphabet: toAlphabet(symbols), classes };
}

/** A kind with this many members in accepted words is taken as a class, until two of them differ. */
const MEMBERS_OF_A_CLASS = 4;

/**
 * The same testimony over classes of characters, for learning with no shape. A word answers for all the words of
 * its classes, and classes are split until no two answers clash. Characters that no accepted word has are left out.
 */
export function overClasses(said: Statements): Testimony & Pick<Nfa, 'classes'> & { readonly unused: Word } {
  const { rules, asides, approved } = said.testimony;
  const used = [...new Set(said.answers.flatMap(({ word, accepted }) => (accepted ? word : [])))];
  const isClass = (kind: string): boolean =>
    used.filter((each) => kindOf(each) === kind).length >= MEMBERS_OF_A_CLASS;
  const sets: CharSet[] = [
    ...used.map((character) =>
      isClass(kindOf(character))
        ? union([subtract(charactersOfKinds([kindOf(character)]), said.foreign), charSetOf(character)])
        : charSetOf(character),
    ),
    ...said.book.rulings.flatMap(({ words }) => characterSets(words)),
  ];
  for (;;) {
    const legend = legendOf(sets);
    const read = wordReader(legend);
    const spell = (word: Word): Word | undefined => {
      const letters = read(word);
      return letters ? toWord(letters, legend.alphabet) : undefined;
    };
    const facts = new Map<string, Fact & { readonly written: Word }>();
    const clash = said.answers.find((fact) => {
      const word = spell(fact.word);
      if (!word) return false;
      const earlier = facts.get(wordKey(word));
      if (!earlier) facts.set(wordKey(word), { ...fact, word, written: fact.word });
      if (earlier?.accepted !== !fact.accepted) return false;
      const [rejected, accepted] = fact.accepted
        ? [earlier.written, fact.word]
        : [fact.word, earlier.written];
      return sets.push(charSetOf(rejected.find((character, at) => character !== accepted[at]) ?? ''));
    });
    if (clash) continue;
    const inUse = union(sets);
    return {
      ...legend,
      rules,
      facts: [...facts.values()],
      asides: asides?.flatMap((aside) => {
        const word = aside.kind === 'skip' ? spell(aside.word) : undefined;
        return word ? { ...aside, word } : [];
      }),
      approved: approved?.alphabet.join() === legend.alphabet.join() ? approved : undefined,
      unused: legend.alphabet.filter((symbol) => !contains(inUse, codePointOf(symbol))),
    };
  }
}
