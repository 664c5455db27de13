import { quoteWord } from '../../automata/words/word.js';
import { showOutput } from '../../formats/text/compare-machines.js';
import type { SystemComparison } from './compare-systems.js';

/** The comparison in plain words. Notices are left to the caller. */
export function describeComparison(
  { same, witnesses, verdict, alphabet }: SystemComparison,
  [leftName, rightName]: readonly [string, string],
): string {
  const only = (name: string, side: 'left' | 'right'): string[] => {
    const words = witnesses.filter((witness) => witness[side] === true);
    return words.length === 0
      ? []
      : [`Only ${name} accepts:`, ...words.map(({ word }) => `  ${quoteWord(word, alphabet)}`)];
  };
  const outputs = witnesses.flatMap(({ word, left, right }) =>
    typeof left === 'string' && typeof right === 'string'
      ? `  ${quoteWord(word, alphabet)}: ${showOutput(left)} from ${leftName}, ${showOutput(right)} from ${rightName}`
      : [],
  );
  return [
    same ? 'Same: no difference was found.' : 'Different.',
    ...only(leftName, 'left'),
    ...only(rightName, 'right'),
    ...outputs,
    verdict.kind === 'exact' ? 'Both are known in full, and were compared exactly.' : verdict.guarantee,
  ].join('\n');
}
