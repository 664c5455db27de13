import { atField } from '../automata/errors.js';
import { wordReader } from '../automata/classes.js';
import { letterReader, type Letters, parseWord, quoteWord, toWord, type Word } from '../automata/word.js';
import type { Example } from './settings.js';
import type { Teacher } from './teacher.js';

export interface ReadExample {
  readonly word: Letters;
  readonly label: boolean | undefined;
}

/** Spells the examples in the teacher's alphabet. Throws an `InputError` if one cannot be. */
export function readExamples(
  examples: readonly Example[],
  { alphabet, classes }: Pick<Teacher, 'alphabet' | 'classes'>,
): ReadExample[] {
  const bySymbol = letterReader(alphabet);
  const byClass = wordReader({ alphabet, classes });
  return examples.map((example, index) => {
    const { word, accepted } = isBare(example) ? { word: example, accepted: undefined } : example;
    const symbols = typeof word === 'string' ? parseWord(word, alphabet) : word;
    return {
      word: atField(`/examples/${index}`, () => byClass(symbols) ?? bySymbol(symbols)),
      label: accepted,
    };
  });
}

function isBare(example: Example): example is Word | string {
  return typeof example === 'string' || Array.isArray(example);
}

const MOST_NOTICES = 20;

/** A notice for each example whose label differs from the teacher's answer. */
export function contradictedLabels(
  examples: readonly ReadExample[],
  answers: readonly boolean[],
  { alphabet }: Pick<Teacher, 'alphabet'>,
): string[] {
  const wrong = examples.filter(({ label }, index) => label !== undefined && label !== answers[index]);
  const notices = wrong.slice(0, MOST_NOTICES).map(({ word, label }) => {
    const [said, does] = label ? ['accepted', 'rejects'] : ['rejected', 'accepts'];
    return `the example ${quoteWord(toWord(word, alphabet), alphabet)} is labelled ${said}, but the teacher ${does} it`;
  });
  const more = wrong.length - notices.length;
  return more > 0 ? [...notices, `the teacher contradicts the labels of ${more} more examples`] : notices;
}
