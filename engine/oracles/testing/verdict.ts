import { counted, figure } from '../../../automata/figures.js';
import type { TestedVerdict } from '../../result.js';
import { PAC_DISTRIBUTION, pacSampleSize } from './pac.js';
import type { Coverage, TestingOptions } from './plan.js';

const COSTLY_SUITE = 50_000;

const ASSUMES_PREFIX_CLOSURE =
  'All this assumes that the language is prefix-closed, as claimed: answers that follow from that were not asked for.';

/** The verdict on a model that passed its tests. */
export function testedVerdict(coverage: Coverage, { prefixClosed }: TestingOptions): TestedVerdict {
  const { tests, extraStates, pac } = coverage;
  const sentences = [`The model and the system agree on ${counted(tests, 'test word')}.`, proved(coverage)];
  if (pac) {
    sentences.push(
      `With probability at least 1 − ${pac.delta}, they differ on at most ${pac.epsilon} of ${PAC_DISTRIBUTION}.`,
    );
  }
  if (prefixClosed) sentences.push(ASSUMES_PREFIX_CLOSURE);
  return {
    kind: 'tested',
    tests,
    guarantee: sentences.join(' '),
    ...(extraStates !== undefined && { extraStates }),
    ...(pac && { pac: { epsilon: pac.epsilon, delta: pac.delta } }),
  };
}

/** The verdict on a model that failed `differences` of its tests. */
export function driftVerdict({ tests }: Coverage, differences: number): TestedVerdict {
  const guarantee =
    `The model and the system differ on ${figure(differences)} of ${counted(tests, 'test word')}. ` +
    'Each witness was asked again, with the same answer. They may differ on untested words too.';
  return { kind: 'tested', tests, guarantee };
}

function proved({ dfaStates, extraStates, machine, text }: Coverage): string {
  if (dfaStates === undefined) {
    return "They may differ on any other word: the model's minimal DFA is too large for a complete suite.";
  }
  if (extraStates === undefined) return 'They may differ on any other word: the suite was cut short.';
  const margin = extraStates === 0 ? "like the model's" : `${figure(extraStates)} more than the model's`;
  const bound = `at most ${counted(dfaStates + extraStates, 'state')}, ${margin}`;
  const alike = text ? ', and it treats the characters of each class alike' : '';
  return (
    `They agree on every word if the system${machine ? '' : "'s minimal DFA"} has ${bound}${alike}. ` +
    `${text ? 'Any other' : 'A larger'} system may differ on untested words.`
  );
}

/** What a suite is about to cost, if that is more than a user would expect. */
export function suiteCost(
  { suiteSize = 0, dfaStates }: Coverage,
  extraStates: number,
  budget: number,
): string[] {
  if (suiteSize <= Math.min(budget, COSTLY_SUITE)) return [];
  const model = dfaStates === undefined ? 'this model' : `a model of ${counted(dfaStates, 'state')}`;
  const cost = `--extra-states ${extraStates} takes up to ${roughly(suiteSize)} words for ${model}`;
  return [
    suiteSize <= budget
      ? cost
      : `${cost}. Testing goes as far as ${figure(budget)} allow (--tests), and the verdict gives the bound reached`,
  ];
}

function roughly(count: number): string {
  return count < 1e15 ? figure(Number(count.toPrecision(2))) : count.toPrecision(2);
}

/** Says which of the guarantees that were asked for the tests fell short of. */
export function shortfalls(coverage: Coverage, { extraStates, pac }: TestingOptions): string[] {
  const notices: string[] = [];
  if (coverage.dfaStates === undefined) {
    if (extraStates !== undefined) {
      notices.push("--extra-states guarantees nothing here: the model's minimal DFA is too large to build");
    }
  } else if ((coverage.extraStates ?? -1) < (extraStates ?? 0)) {
    const cost =
      coverage.suiteSize === undefined ? '' : `, which takes up to ${roughly(coverage.suiteSize)} words,`;
    const reached = coverage.extraStates === undefined ? '' : `, with the bound at ${coverage.extraStates}`;
    notices.push(
      `the suite${extraStates ? ` for --extra-states ${extraStates}` : ''}${cost} was cut short at ` +
        `${counted(coverage.tests, 'test')}${reached}. Raise --tests to complete it`,
    );
  }
  if (pac && !coverage.pac) {
    notices.push(`the PAC sample did not fit: it needs --tests ${pacSampleSize(pac, 1)} or more`);
  }
  return notices;
}
