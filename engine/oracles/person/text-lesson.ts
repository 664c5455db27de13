import { intersect, union } from '../../../automata/words/char-set.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { characterSets } from '../../../formats/text/classes.js';
import type { Answer } from '../../answers/fact.js';
import { textAcceptor } from '../../../formats/text/acceptor.js';
import { Belief, cluesOf } from './shapes/belief.js';
import { patternOf } from './shapes/pattern.js';
import { describeParts, quote } from './shapes/plain-words.js';
import type { Assumption, Exhibit, Inquiry, Statements } from './testimony.js';

/** The most questions before the first guess, and between two guesses. */
const [BEFORE_FIRST_GUESS, BETWEEN_GUESSES] = [6, 12];
/** Past any of these, the language is no everyday format, and assuming costs more than it saves. */
const [MOST_REFUTED, MOST_EXCEPTIONS] = [14, 4];
/** A language over this few characters, such as a textbook's, is given up on sooner. */
const [FEW_CHARACTERS, MOST_REFUTED_OF_FEW] = [3, 2];
const READABLE_PATTERN = 120;

/** The next step in teaching text by its shape. There is none once shapes have failed. */
export function stepInText(said: Statements, hurry: boolean): Inquiry | Assumption | undefined {
  const clues = cluesOf(said);
  if (!said.answers.some(({ accepted }) => accepted))
    return { kind: 'assumption', language: compileRegex({ pattern: '[]' }) };
  if (!clues.some(({ accepted }) => accepted)) return undefined;
  const characters = new Set(clues.flatMap((clue) => (clue.accepted ? clue.characters : [])));
  if (said.refutedGuesses > (characters.size > FEW_CHARACTERS ? MOST_REFUTED : MOST_REFUTED_OF_FEW))
    return undefined;

  const belief = new Belief(clues, said);
  const guessWithin = hurry ? 0 : questionsLeft(said);
  const word = guessWithin > 0 ? belief.question() : undefined;
  if (word) return { kind: 'membership', words: [word], guessWithin };

  const pattern = patternOf(belief.best);
  const language = compileRegex({ pattern, flags: 'u' });
  const accepts = textAcceptor(language);
  const exceptions = said.answers.filter((fact) => accepts(fact.word) !== fact.accepted);
  if (exceptions.length > MOST_EXCEPTIONS) return undefined;
  const exhibit = (): Exhibit => {
    const provisos = [
      ...exceptions.map(({ word, accepted }) => `${accepted ? 'also' : 'but not'} ${quote(word.join(''))}`),
      ...(intersect(union(characterSets(language)), said.foreign).length > 0
        ? [`only with ${said.testimony.within ?? ''}`]
        : []),
      ...(said.testimony.rules?.length ? ['unless a rule of yours says otherwise'] : []),
    ];
    const needsFlag = pattern.includes('\\u{');
    const isExact = provisos.length === 0 && pattern.length <= READABLE_PATTERN;
    return {
      ...(isExact && { regex: needsFlag ? `/${pattern}/u` : pattern }),
      description: [describeParts(belief.best.layout, belief.best.fillers), ...provisos].join('; '),
      parts: belief.parts(),
      provisos,
      samples: belief.samples(),
    };
  };
  return { kind: 'assumption', language, exhibit };
}

function questionsLeft({ answers, testimony: { asides = [] } }: Statements): number {
  const refuted = answers.findLastIndex(({ origin }) => origin === 'counterexample');
  const since = refuted < 0 ? -Infinity : answers[refuted].time;
  const answered = answers.slice(refuted + 1).filter(({ origin }) => origin !== 'example').length;
  const skipped = asides.filter(({ kind, time }) => kind === 'skip' && time >= since).length;
  return (refuted < 0 ? BEFORE_FIRST_GUESS : BETWEEN_GUESSES) - answered - skipped;
}

/** What it implies to turn the guess into `pattern`, unless that is not one of its changes. */
export function impliedByChange(said: Statements, pattern: string): Answer[] | undefined {
  const clues = cluesOf(said);
  return clues.some(({ accepted }) => accepted) ? new Belief(clues, said).wordsLeadingTo(pattern) : undefined;
}
