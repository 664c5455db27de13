import { withoutLimit } from '../nfa/length-limit.js';
import type { Nfa } from '../nfa/nfa.js';
import { acceptedWords } from './enumerate.js';
import type { Letters } from './word.js';

// The searches of automata/inclusion see only the states. A `maxLength` is applied to what they find: up to the
// lesser limit the states decide, and beyond it only one side has any words.

/** A shortest word that only `left` accepts, from a `search` for one by the states alone. Same alphabet. */
export function limitedInclusionWitness(
  left: Nfa,
  right: Nfa,
  search: (left: Nfa, right: Nfa) => Letters | null,
): Letters | null {
  const witness = search(withoutLimit(left), withoutLimit(right));
  const limit = Math.min(left.maxLength ?? Infinity, right.maxLength ?? Infinity);
  if (witness !== null && witness.length <= limit) return witness;
  for (const word of acceptedWords(left, limit + 1)) return word;
  return null;
}
