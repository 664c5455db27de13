import { align, wildcardNotice } from './align.js';
import { LimitError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { toWord, type Word } from '../../automata/words/word.js';
import { wordsOutside } from '../../automata/words/enumerate.js';

/** How two languages differ, as plain JSON data. */
export interface Comparison {
  equal: boolean;
  /** From left to right: the language `grew` when only the right has words of its own. */
  relation: 'equal' | 'grew' | 'shrank' | 'both';
  /** The shortest, then alphabetically least, word that only the left accepts. `[]` is the empty word. */
  onlyLeft: Word | null;
  onlyRight: Word | null;
  /** The words that come next after each witness, in the same order. */
  more: { onlyLeft: Word[]; onlyRight: Word[] };
  /** The common alphabet, in which the words are written. */
  alphabet: string[];
  /** What was not compared, if anything: the words that a regex's wildcard has beyond a model's symbols. */
  notice?: string;
}

export const DEFAULT_MORE_EXAMPLES = 4;
export const MAX_MORE_EXAMPLES = 1_000;

/** Compares two languages, whatever their alphabets and classes. */
export function compare(left: Nfa, right: Nfa, more = DEFAULT_MORE_EXAMPLES): Comparison {
  const notice = wildcardNotice(left, right) ?? wildcardNotice(right, left);
  [left, right] = align(left, right);
  const [lost, gained] = [firstOutside(left, right, 1 + more), firstOutside(right, left, 1 + more)];
  const [shrank, grew] = [lost.length > 0, gained.length > 0];
  return {
    equal: !shrank && !grew,
    relation: shrank ? (grew ? 'both' : 'shrank') : grew ? 'grew' : 'equal',
    onlyLeft: lost.at(0) ?? null,
    onlyRight: gained.at(0) ?? null,
    more: { onlyLeft: lost.slice(1), onlyRight: gained.slice(1) },
    alphabet: [...left.alphabet],
    ...(notice !== undefined && { notice }),
  };
}

function firstOutside(left: Nfa, right: Nfa, count: number): Word[] {
  const words: Word[] = [];
  try {
    for (const letters of wordsOutside(left, right)) {
      if (words.push(toWord(letters, left.alphabet)) >= count) break;
    }
  } catch (error) {
    // The witness settles the matter. Further examples are a courtesy, and not worth failing for.
    if (words.length === 0 || !(error instanceof LimitError)) throw error;
  }
  return words;
}
