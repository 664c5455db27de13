import { showAlphabet, toWord } from '../../../automata/words/word.js';
import { isAlphanumeric, keywordsIn } from './forms.js';
import type { TestPlan } from './plan.js';
import { figure } from './verdict.js';

const NOTHING_ACCEPTED =
  'the system accepted none of the words that were tried, so the model accepts nothing. ' +
  'If it does accept something, give one such word with --example';

/** A difference that took more random words than this to find is a rare one. */
const RARE = 100;
/** An alphabet of at most this many symbols was picked by hand, each for a reason. */
const HAND_PICKED = 32;
const MOST_NAMED = 5;

/** How the run went, as far as it bears on what the tests may have missed. */
export interface History {
  /** The most random words that it took to find one difference. */
  readonly longestSearch: number;
  readonly hasHints: boolean;
}

/** Signs that a model which passed its tests is incomplete. Most right models show none. */
export function doubtsAbout(plan: TestPlan, { longestSearch, hasHints }: History): string[] {
  const { shapes, alphabet, isText, hasCharacters } = plan.specimen;
  const [{ walks, symbols }] = shapes;
  if (walks.live.length === 0) return [NOTHING_ACCEPTED];
  const doubts: string[] = [];
  const keywords = hasCharacters && !hasHints ? keywordsIn(plan.formsOf(shapes[0]), walks) : [];
  if (keywords.length > 0 && alphabet.length > HAND_PICKED) {
    const named = keywords.slice(0, MOST_NAMED).map((keyword) => JSON.stringify(keyword));
    doubts.push(
      `the model spells out ${named.join(', ')}, and testing cannot guess other keywords. ` +
        'If there are more, give the source or the documentation with --hints',
    );
  }
  if (longestSearch > RARE) {
    doubts.push(
      `one exception turned up only after ${figure(longestSearch)} random tests, so rarer ones may remain. ` +
        `To look further, try --tests ${3 * plan.coverage.tests}`,
    );
  }
  const unused = toWord(symbols.unused, alphabet).filter((symbol) => !isAlphanumeric(symbol));
  if (!isText && !plan.coverage.machine && alphabet.length <= HAND_PICKED && unused.length > 0) {
    doubts.push(
      `no word that holds any of ${showAlphabet(unused)} was accepted. If the system accepts one, give it with --example`,
    );
  }
  return doubts;
}
