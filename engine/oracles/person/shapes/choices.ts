import { sizeOf } from '../../../../automata/words/char-set.js';
import { type Candidate, EXAMPLE_WEIGHT, type Sightings } from './filler.js';
import { DIGIT, charactersOfKinds } from './character-kinds.js';
import type { Field } from './layout.js';

const MONTHS = 'January February March April May June July August September October November December';
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';
const shortened = (names: string): string => names.replace(/\b(\w{3})\w*/g, '$1');

/** Closed sets of words, of which one member suggests the rest. */
const VOCABULARIES = [
  ...[MONTHS, DAYS, shortened(MONTHS), shortened(DAYS)],
  ...['am pm', 'yes no', 'true false', 'on off', 'http https', 'st nd rd th', 'n s', 'e w', 'n e s w', 'c f'],
  ...[
    'B KB MB GB TB',
    'KB MB GB TB',
    'KB MB GB',
    'g kg',
    'mg g kg',
    'mm cm m km',
    'ml l',
    's m h',
    's m h d',
  ],
].flatMap((words) =>
  [...new Set([words, words.toLowerCase(), words.toUpperCase()])].map((each) => each.split(' ')),
);

/** Lists of whole words: just those seen, or a vocabulary that holds them. */
export function choiceCandidates({ kinds }: Field, { accepted, examples, rejected }: Sightings): Candidate[] {
  if (accepted.length === 0) return [];
  // A word costs what it would as an example, so a list gains only when its words come up again.
  const perCharacter = EXAMPLE_WEIGHT * Math.log2(sizeOf(charactersOfKinds(kinds)));
  const listing = accepted.reduce(
    (sum, word) => sum + 1 + perCharacter * word.length,
    kinds.includes(DIGIT) ? 6 : 2.5,
  );
  const known = VOCABULARIES.filter(
    (words) =>
      accepted.every((word) => words.includes(word)) && !rejected.some((word) => words.includes(word)),
  );
  const candidate = (words: readonly string[], bits: number): Candidate => ({
    filler: { type: 'choice', words },
    bits: bits + EXAMPLE_WEIGHT * examples.length * Math.log2(words.length),
  });
  return [
    candidate(accepted.toSorted(), listing),
    ...known.map((words) => candidate(words, words[0].length > 1 ? 7 : 9)),
  ];
}
