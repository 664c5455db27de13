import { Budget } from '../../automata/budget.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { Subsets } from '../../automata/nfa/state-sets.js';
import type { Dialogue } from '../dialogue.js';
import { EMPTY, type WordId } from '../word-trie.js';

const NOT_RUN = -1;

/** The answered words that the hypothesis gets wrong. It runs each prefix once, however many words share it. */
export function knownErrors(dialogue: Dialogue, hypothesis: Nfa): WordId[] {
  const { words } = dialogue.setup;
  const subsets = new Subsets(hypothesis, new Budget('trying a hypothesis', Infinity));
  const reached = new Int32Array(words.size).fill(NOT_RUN);
  reached[EMPTY] = subsets.start;
  const path: WordId[] = [];
  return dialogue.answered.filter((word) => {
    let [at, depth] = [word, 0];
    for (; reached[at] === NOT_RUN; at = words.parent(at)) path[depth++] = at;
    for (let subset = reached[at]; depth-- > 0;) {
      reached[path[depth]] = subset = subsets.next(subset, words.lastLetter(path[depth]));
    }
    return subsets.accepted(reached[word]) !== dialogue.known(word);
  });
}
