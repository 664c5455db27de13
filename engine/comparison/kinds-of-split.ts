import { type Alphabet, type Letters, toWord } from '../../automata/words/word.js';
import { CHANGES, WITNESSES } from '../regression/report.js';
import { isAlike, shortenSplit, type Split } from '../regression/split.js';
import type { Duel } from './duel.js';

const MOST_SHORTENED = 40;
/** In a longer witness, no single character is looked for. */
const LONGEST_EXAMINED = 40;

/** A shortened disagreement, and the sorts of symbol that seem to cause it. */
interface Finding extends Split {
  readonly cause: ReadonlySet<string>;
}

/**
 * The shortest disagreement of each kind. Machines disagree in one way for each pair of outputs. Acceptors have
 * only two such pairs, so there a word is also of a new kind if it holds the cause of no earlier witness.
 */
export async function oneOfEachKind(duel: Duel, alphabet: Alphabet): Promise<Split[]> {
  const explains = (finding: Finding, split: Split): boolean => {
    if (!isAlike(finding, split)) return false;
    if (typeof split.left !== 'boolean') return true;
    const present = sortsIn(split.word, alphabet);
    return finding.cause.size === 0
      ? present.size === 0
      : [...finding.cause].every((sort) => present.has(sort));
  };
  const isNew = (split: Split, findings: readonly Finding[]): boolean =>
    findings.length < CHANGES &&
    findings.filter((finding) => isAlike(finding, split)).length < WITNESSES &&
    !findings.some((finding) => explains(finding, split));

  const examined: Finding[] = [];
  let kept: Finding[] = [];
  for (const found of byLength(duel.splits)) {
    if (examined.length === MOST_SHORTENED) break;
    if (!isNew(found, kept)) continue;
    const split = await shortenSplit(found, (words) => duel.ask(words));
    examined.push({ ...split, cause: await causeOf(split, duel, alphabet) });
    kept = byLength(examined).reduce<Finding[]>((all, next) => (isNew(next, all) ? [...all, next] : all), []);
  }
  return kept.map(({ word, left, right }) => ({ word, left, right }));
}

/** The signs without which both systems accept the word, if there are any, and otherwise all that it holds. */
async function causeOf({ word, left }: Split, duel: Duel, alphabet: Alphabet): Promise<Set<string>> {
  if (typeof left !== 'boolean' || word.length > LONGEST_EXAMINED) return sortsIn(word, alphabet);
  const mended = await duel.bothAccept(word.map((_, at) => word.toSpliced(at, 1)));
  const signs = sortsIn(
    word.filter((_, at) => mended[at]),
    alphabet,
  );
  for (const sort of [LETTER, DIGIT]) signs.delete(sort);
  return signs.size > 0 ? signs : sortsIn(word, alphabet);
}

const [LETTER, DIGIT] = ['a', '0'];

function sortsIn(word: Letters, alphabet: Alphabet): Set<string> {
  return new Set(
    toWord(word, alphabet).map((symbol) => symbol.replace(/^[a-z]$/i, LETTER).replace(/^\d$/, DIGIT)),
  );
}

function byLength<Item extends Split>(splits: readonly Item[]): Item[] {
  return splits.toSorted((one, other) => one.word.length - other.word.length);
}
