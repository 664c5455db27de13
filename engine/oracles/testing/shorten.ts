import type { Letters } from '../../../automata/words/word.js';
import type { Output } from '../../../learner/protocol.js';
import type { Reading } from './reading.js';

export type Ask = (words: readonly Letters[]) => Promise<Output[]>;

/** A piece to cut out of a word: from its first position up to, and without, its second. */
type Cut = readonly [number, number];

/** How many candidates are asked at a time. */
const WIDTH = 4;
/** A pass cuts a word into no more pieces than this. */
const MOST_PIECES = 128;

/** Cuts pieces out of a word that the model gets wrong, for as long as it stays wrong in the same way. */
export async function shorten(word: Letters, model: Reading, ask: Ask, width = WIDTH): Promise<Letters> {
  for (;;) {
    const shorter = await cutOnce(word, model, ask, width);
    if (shorter === undefined) return word;
    word = shorter;
  }
}

async function cutOnce(word: Letters, model: Reading, ask: Ask, width: number): Promise<Letters | undefined> {
  const expected = model.answerTo(word);
  const cuts = [...halves(word.length), ...loopsIn(word, model).slice(-MOST_PIECES)];
  cuts.sort(([from, to], [otherFrom, otherTo]) => otherTo - otherFrom - (to - from));
  const tried = new Set<string>();
  while (cuts.length > 0) {
    const batch: Letters[] = [];
    for (let cut; batch.length < width && (cut = cuts.shift());) {
      const candidate = word.toSpliced(cut[0], cut[1] - cut[0]);
      if (model.answerTo(candidate) !== expected || tried.has(candidate.join())) continue;
      tried.add(candidate.join());
      batch.push(candidate);
    }
    const answers = await ask(batch);
    const found = batch.find((_, index) => answers[index] !== expected);
    if (found) return found;
  }
  return undefined;
}

/** Halves, quarters and so on down to single letters. */
function* halves(length: number): Generator<Cut> {
  for (let size = length; size > 0; size >>= 1) {
    const stride = Math.max(size, Math.ceil(length / MOST_PIECES));
    for (let from = 0; from < length; from += stride) yield [from, Math.min(length, from + size)];
  }
}

/** The loops that the word runs in the model, by where they end. */
export function loopsIn(word: Letters, model: Reading): Cut[] {
  const lastSeen = new Map<number, number>();
  return model.statesAlong(word).flatMap((state, at): Cut[] => {
    const before = lastSeen.get(state);
    lastSeen.set(state, at);
    return before === undefined ? [] : [[before, at]];
  });
}
