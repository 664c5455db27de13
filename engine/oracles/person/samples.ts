import type { Nfa } from '../../../automata/nfa/nfa.js';
import { acceptedWords, rejectedWords } from '../../../automata/words/enumerate.js';
import { type Letters, toWord, type Word, wordKey } from '../../../automata/words/word.js';
import { shortRegex } from '../../../formats/regex/print.js';
import { wordReader } from '../../../formats/text/classes.js';
import { Belief, cluesOf, looksLikeFormat } from './shapes/belief.js';
import { matches } from './shapes/filler.js';
import { spellingOf } from './shapes/character-kinds.js';
import { WordWriter } from './shapes/word-writer.js';
import { SAMPLES, type Exhibit, type Statements } from './testimony.js';

const SHORTEST_SAMPLES = 4;
/** A rule can cover infinitely many words, so the search for open ones has to stop somewhere. */
const MAX_CANDIDATES = 300;

/** For a hypothesis that the learner reached by asking. */
export function exhibit(hypothesis: Nfa, said: Statements): Exhibit {
  const read = wordReader(hypothesis);
  const taken = new Set<string>();
  const samples: Exhibit['samples'] = { accepted: [], rejected: [] };
  const pick = (candidates: Iterable<Word>, accepted: boolean, count: number): void => {
    const picked = accepted ? samples.accepted : samples.rejected;
    let tried = 0;
    for (const word of candidates) {
      if (picked.length >= count || ++tried > MAX_CANDIDATES) break;
      const letters = read(word);
      if (
        !letters ||
        taken.has(wordKey(word)) ||
        hypothesis.accepts(letters) !== accepted ||
        !said.isOpen(word)
      )
        continue;
      taken.add(wordKey(word));
      picked.push(word);
    }
  };
  function* spelled(words: Iterable<Letters>): Generator<Word> {
    for (const letters of words) yield toWord(letters, hypothesis.alphabet);
  }

  const odd = oddWords(hypothesis, said);
  for (const accepted of [true, false]) pick(odd, accepted, SHORTEST_SAMPLES);
  pick(spelled(acceptedWords(hypothesis)), true, SHORTEST_SAMPLES);
  pick(spelled(rejectedWords(hypothesis)), false, SHORTEST_SAMPLES);
  // The shortest words say little about a language of long ones. Its mistakes lie next to its members.
  const members = said.answers.filter((fact) => fact.accepted).map((fact) => fact.word);
  const origins = [...members, ...samples.accepted]
    .map((word) => read(word) ?? [])
    .sort((a, b) => b.length - a.length);
  for (const accepted of [true, false])
    pick(spelled(someEditsOf(origins, hypothesis.alphabet.length)), accepted, SAMPLES);
  const regex = shortRegex(hypothesis);
  return { ...(regex !== undefined && { regex }), samples };
}

/** Where the hypothesis differs from the likeliest shape of the answers, and then that shape's own doubts. */
function oddWords(hypothesis: Nfa, said: Statements): Word[] {
  if (hypothesis.classes || !looksLikeFormat(said)) return [];
  const read = wordReader(hypothesis);
  const belief = new Belief(cluesOf(said), said);
  const { accepted, rejected } = belief.samples();
  const words = [
    ...accepted,
    ...rejected,
    ...new WordWriter(belief.best).spread().map((text) => Array.from(text)),
  ];
  const differs = (word: Word): number =>
    Number(hypothesis.accepts(read(word) ?? []) !== matches(belief.best, spellingOf(word.join(''))));
  return words.sort((a, b) => differs(b) - differs(a));
}

/** The words one edit away, with edits near the end first. */
function* someEditsOf(words: readonly Letters[], width: number): Generator<Letters> {
  for (const word of words) {
    for (let at = word.length - 1; at >= 0; at--) {
      const other = (word[at] + 1 + at) % width;
      yield word.toSpliced(at, 0, word[at]);
      yield word.toSpliced(at, 1);
      yield word.with(at, other);
      yield word.toSpliced(at + 1, 0, other);
    }
  }
}
