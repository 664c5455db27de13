import { showAlphabet, toWord } from '../../../automata/words/word.js';
import { isAlphanumeric, keywordsIn } from './forms.js';
import type { TestPlan } from './plan.js';

const NOTHING_ACCEPTED =
  'the system accepted none of the words that were tried, so the model accepts nothing. ' +
  'If it does accept something, check how it is asked, and give one such word with --example';

/** An alphabet of at most this many symbols was picked by hand, each for a reason. */
const HAND_PICKED = 32;
const MOST_NAMED = 5;

/** Signs that a model which passed its tests is incomplete. Most right models show none. */
export function doubtsAbout(plan: TestPlan, hasHints: boolean): string[] {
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
  const unused = toWord(symbols.unused, alphabet).filter((symbol) => !isAlphanumeric(symbol));
  if (!isText && !plan.coverage.machine && alphabet.length <= HAND_PICKED && unused.length > 0) {
    doubts.push(
      `no word that holds any of ${showAlphabet(unused)} was accepted. If the system accepts one, give it with --example`,
    );
  }
  return doubts;
}
