import type { Letters } from '../../automata/words/word.js';
import type { Output } from '../../learner/protocol.js';
import { type Answer, firstUnequalStep, stepsOf } from '../../teachers/teacher.js';
import type { Reading } from '../oracles/testing/reading.js';
import { shorten } from '../oracles/testing/shorten.js';

/** A word that two sides answer differently. For Mealy machines, it ends at the first step on which they do. */
export interface Split {
  readonly word: Letters;
  readonly left: Output;
  readonly right: Output;
}

export function splitOf(word: Letters, answers: readonly [left: Answer, right: Answer]): Split | undefined {
  const [left, right] = answers.map(stepsOf);
  const step = firstUnequalStep(...answers);
  if (step === -1) return undefined;
  return { word: word.slice(0, word.length - left.length + step + 1), left: left[step], right: right[step] };
}

export function isAlike(one: Split, other: Split): boolean {
  return one.left === other.left && one.right === other.right;
}

/** The same two answers, on as short a word as cutting finds. A model of the left side spares questions. */
export async function shortenSplit(
  split: Split,
  splitsOn: (words: readonly Letters[]) => Promise<(Split | undefined)[]>,
  model?: Reading,
): Promise<Split> {
  const showsIt = async (words: readonly Letters[]): Promise<boolean[]> =>
    (await splitsOn(words)).map(
      (other, index) => other?.word.length === words[index].length && isAlike(other, split),
    );
  // `shorten` asks only the words that this reading answers as it does the first, and keeps one that proves it wrong.
  const isHopeless: Reading = {
    answerTo: (word) => model !== undefined && model.answerTo(word) !== split.left,
    statesAlong: (word) => model?.statesAlong(word) ?? [],
  };
  return { ...split, word: await shorten(split.word, isHopeless, showsIt) };
}
