import { InputError } from '../../automata/errors.js';
import { wordReader } from '../../formats/text/classes.js';
import { type CharSet, contains } from '../../automata/words/char-set.js';
import {
  letterReader,
  type Letters,
  outsideAlphabet,
  parseWord,
  quoteWord,
  TEXT,
  type Word,
} from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import type { Example } from '../settings.js';
import type { Teacher } from '../../teachers/teacher.js';

interface ReadExample {
  readonly word: Letters;
  /** As the user wrote it, before each character gave way to its class. */
  readonly written: Word;
  readonly label: boolean | undefined;
}

/** Spells the examples in the teacher's alphabet. Throws an `InputError` if one cannot be. */
export function readExamples(
  examples: readonly Example[],
  { alphabet, classes, carries }: Pick<Teacher, 'alphabet' | 'classes' | 'carries'>,
): ReadExample[] {
  const read = wordReader({ alphabet, classes });
  return examples.map((example, index) => {
    const { word, accepted } = isBare(example) ? { word: example, accepted: undefined } : example;
    const written = typeof word === 'string' ? parseWord(word, alphabet) : word;
    if (alphabet === TEXT) return { word: readText(written, carries, index), written, label: accepted };
    const letters = read(written);
    if (letters) return { word: letters, written, label: accepted };
    const position = written.findIndex((symbol) => read([symbol]) === null);
    throw new InputError(outsideAlphabet(written, position, alphabet), { field: `/examples/${index}` });
  });
}

function readText(written: Word, carries: CharSet | undefined, index: number): Letters {
  const points = letterReader(TEXT)(written);
  const foreign = carries && points.find((point) => !contains(carries, point));
  if (foreign === undefined) return points;
  throw new InputError(
    `the example ${quoteWord(written, TEXT)} holds ${JSON.stringify(String.fromCodePoint(foreign))}, ` +
      'which is outside --within or cannot be sent to this teacher',
    { field: `/examples/${index}` },
  );
}

function isBare(example: Example): example is Word | string {
  return typeof example === 'string' || Array.isArray(example);
}

const MOST_NOTICES = 20;

/** A notice for each example whose label differs from the teacher's answer. */
export function contradictedLabels(
  examples: readonly ReadExample[],
  answers: readonly Output[],
  { alphabet }: Pick<Teacher, 'alphabet'>,
): string[] {
  const wrong = examples.filter(({ label }, index) => label !== undefined && answers[index] === !label);
  const notices = wrong.slice(0, MOST_NOTICES).map(({ written, label }) => {
    const [said, does] = label ? ['accepted', 'rejects'] : ['rejected', 'accepts'];
    return `the example ${quoteWord(written, alphabet)} is labelled ${said}, but the teacher ${does} it`;
  });
  const more = wrong.length - notices.length;
  return more > 0 ? [...notices, `the teacher contradicts the labels of ${more} more examples`] : notices;
}
