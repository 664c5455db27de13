import type { Nfa } from '../../../automata/nfa/nfa.js';
import { shortRegex } from '../../../formats/regex/print.js';
import { letterReader, type Letters, toWord, type Word, wordKey } from '../../../automata/words/word.js';
import { acceptedWords, rejectedWords } from '../../../automata/words/enumerate.js';
import { standingFacts } from '../../answers/fact.js';
import type { Testimony } from './consult.js';
import { RuleBook } from '../../../teachers/human/rules.js';

/** What a person is shown beside the drawing, to judge a hypothesis by. */
interface Exhibit {
  /** Set when it is short enough to read. */
  regex?: string;
  /** Short words that nothing has answered yet, by what the hypothesis says of them. */
  samples: { accepted: Word[]; rejected: Word[] };
}

const SHORTEST_SAMPLES = 4;
const NEAR_SAMPLES = 2;
/** A rule can cover infinitely many words, so the search for open ones has to stop somewhere. */
const MAX_CANDIDATES = 300;

export function exhibit(hypothesis: Nfa, { alphabet, facts, rules }: Testimony): Exhibit {
  const book = new RuleBook(alphabet, rules);
  const answers = standingFacts(facts);
  const taken = new Set(answers.keys());

  const pick = (candidates: Iterable<Letters>, accepted: boolean, count: number): Word[] => {
    const picked: Word[] = [];
    let tried = 0;
    for (const letters of candidates) {
      const word = toWord(letters, alphabet);
      if (!taken.has(wordKey(word)) && hypothesis.accepts(letters) === accepted && !book.ruleFor(letters)) {
        taken.add(wordKey(word));
        picked.push(word);
      }
      if (picked.length === count || ++tried === MAX_CANDIDATES) break;
    }
    return picked;
  };

  const accepted = pick(acceptedWords(hypothesis), true, SHORTEST_SAMPLES);
  const rejected = pick(rejectedWords(hypothesis), false, SHORTEST_SAMPLES);
  // The shortest words say little about a language of long ones. Its mistakes lie next to its members.
  const members = [...answers.values()].filter((fact) => fact.accepted).map((fact) => fact.word);
  const origins = [...members, ...accepted].map(letterReader(alphabet)).sort((a, b) => b.length - a.length);
  accepted.push(...pick(neighboursOf(origins, alphabet.length), true, NEAR_SAMPLES));
  rejected.push(...pick(neighboursOf(origins, alphabet.length), false, NEAR_SAMPLES));
  const regex = shortRegex(hypothesis);
  return { ...(regex !== undefined && { regex }), samples: { accepted, rejected } };
}

/** The words one edit away, with edits near the end first. */
function* neighboursOf(words: readonly Letters[], width: number): Generator<Letters> {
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
