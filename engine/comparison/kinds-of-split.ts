import { type Alphabet, type Letters, toWord } from '../../automata/words/word.js';
import { shorten } from '../oracles/testing/shorten.js';
import { CHANGES, WITNESSES } from '../regression/report.js';
import type { Duel, Split } from './duel.js';

const MOST_SHORTENED = 40;

/**
 * The shortest disagreement of each kind. Machines disagree in one way for each pair of outputs. Acceptors have
 * only two such pairs, so there a kind is also a set of sorts of character that holds no earlier witness's set.
 */
export async function oneOfEachKind(duel: Duel, alphabet: Alphabet): Promise<Split[]> {
  const sortsIn = (word: Letters): Set<string> =>
    new Set(toWord(word, alphabet).map((symbol) => symbol.replace(/^[a-z]$/i, 'a').replace(/^\d$/, '0')));
  const explains = (witness: Split, split: Split): boolean => {
    if (!isAlike(witness, split)) return false;
    if (typeof split.left !== 'boolean') return true;
    const [needed, present] = [sortsIn(witness.word), sortsIn(split.word)];
    return needed.size === 0 ? present.size === 0 : [...needed].every((sort) => present.has(sort));
  };
  const isNew = (split: Split, witnesses: readonly Split[]): boolean =>
    witnesses.length < CHANGES &&
    witnesses.filter((witness) => isAlike(witness, split)).length < WITNESSES &&
    !witnesses.some((witness) => explains(witness, split));
  const pick = (splits: readonly Split[]): Split[] =>
    byLength(splits).reduce<Split[]>((kept, split) => (isNew(split, kept) ? [...kept, split] : kept), []);

  const shortened: Split[] = [];
  for (const split of byLength(duel.splits)) {
    if (shortened.length === MOST_SHORTENED) break;
    if (isNew(split, pick(shortened))) shortened.push(await shortenSplit(split, duel));
  }
  return pick(shortened);
}

async function shortenSplit(split: Split, duel: Duel): Promise<Split> {
  const showsIt = async (words: readonly Letters[]): Promise<boolean[]> =>
    (await duel.ask(words)).map(
      (other, index) => other?.word.length === words[index].length && isAlike(other, split),
    );
  const noModel = { answerTo: () => false, statesAlong: () => [] };
  return { ...split, word: await shorten(split.word, noModel, showsIt) };
}

const isAlike = (one: Split, other: Split): boolean => one.left === other.left && one.right === other.right;

const byLength = (splits: readonly Split[]): Split[] =>
  splits.toSorted((one, other) => one.word.length - other.word.length);
