import type { Nfa } from '../../../automata/nfa/nfa.js';
import type { Letters } from '../../../automata/words/word.js';

type Ask = (words: readonly Letters[]) => Promise<boolean[]>;

/** A piece to cut out of a word: from its first position up to, and without, its second. */
type Cut = readonly [number, number];

/** How many candidates are asked at a time. */
const WIDTH = 8;

/** Cuts pieces out of a word that the model gets wrong, for as long as it stays wrong in the same way. */
export async function shorten(word: Letters, model: Nfa, ask: Ask): Promise<Letters> {
  for (;;) {
    const shorter = await cutOnce(word, model, ask);
    if (shorter === undefined) return word;
    word = shorter;
  }
}

async function cutOnce(word: Letters, model: Nfa, ask: Ask): Promise<Letters | undefined> {
  const expected = model.accepts(word);
  const candidates = new Map<string, Letters>();
  for (const [from, to] of cutsOf(word, model)) {
    const candidate = word.toSpliced(from, to - from);
    if (model.accepts(candidate) === expected) candidates.set(candidate.join(), candidate);
  }
  const queue = [...candidates.values()].sort((left, right) => left.length - right.length);
  while (queue.length > 0) {
    const batch = queue.splice(0, WIDTH);
    const answers = await ask(batch);
    const found = batch.find((_, index) => answers[index] !== expected);
    if (found) return found;
  }
  return undefined;
}

/** Halves, quarters and so on down to single letters, and the loops that the word runs in the model. */
function* cutsOf(word: Letters, model: Nfa): Generator<Cut> {
  for (let size = word.length; size > 0; size >>= 1) {
    for (let from = 0; from < word.length; from += size) yield [from, from + size];
  }
  const lastSeen = new Map<string, number>();
  let states = model.initial;
  for (let at = 0; at <= word.length; at++) {
    const key = states.join();
    const before = lastSeen.get(key);
    if (before !== undefined) yield [before, at];
    lastSeen.set(key, at);
    if (at < word.length) states = model.post(states, word[at]);
  }
}
