import type { Nfa } from '../../../automata/nfa/nfa.js';
import { showAlphabet, toWord } from '../../../automata/words/word.js';
import type { TestedVerdict } from '../../result.js';
import { PAC_DISTRIBUTION, pacSampleSize } from './pac.js';
import type { Coverage, TestingOptions } from './plan.js';

const NOTHING_ACCEPTED =
  'the system accepted none of the words that were tried, so the model accepts nothing. ' +
  'If it does accept something, give one such word with --example';

const ASSUMES_PREFIX_CLOSURE =
  'All this assumes that the language is prefix-closed, as claimed: answers that follow from that were not asked for.';

const figure = (count: number): string => count.toLocaleString('en-US');
const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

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

function proved({ dfaStates, extraStates }: Coverage): string {
  if (dfaStates === undefined) {
    return "They may differ on any other word: the model's minimal DFA is too large for a complete suite.";
  }
  if (extraStates === undefined) return 'They may differ on any other word: the suite was cut short.';
  const margin = extraStates === 0 ? "like the model's" : `${figure(extraStates)} more than the model's`;
  return (
    `They agree on every word if the system's minimal DFA has at most ${counted(dfaStates + extraStates, 'state')}, ` +
    `${margin}. A larger system may differ on untested words.`
  );
}

/** Testing explores outwards from accepted words, so a symbol that is in none may belong to a form it never met. */
export function blindSpots(unused: readonly number[], model: Nfa, anyAccepted: boolean): string[] {
  if (!anyAccepted) return [NOTHING_ACCEPTED];
  if (unused.length === 0) return [];
  const symbols = showAlphabet(toWord(unused, model.alphabet));
  return [
    `no word that holds any of ${symbols} was accepted. If the system accepts one, give it with --example`,
  ];
}

/** Says which of the guarantees that were asked for the tests fell short of. */
export function shortfalls(coverage: Coverage, { extraStates, pac }: TestingOptions): string[] {
  const notices: string[] = [];
  if (coverage.dfaStates === undefined) {
    if (extraStates !== undefined) {
      notices.push("--extra-states guarantees nothing here: the model's minimal DFA is too large to build");
    }
  } else if ((coverage.extraStates ?? -1) < (extraStates ?? 0)) {
    notices.push(
      `the suite ${extraStates ? `for --extra-states ${extraStates} ` : ''}was cut short at ` +
        `${counted(coverage.tests, 'test')}. Raise --tests to complete it`,
    );
  }
  if (pac && !coverage.pac) {
    notices.push(`the PAC sample did not fit: it needs --tests ${pacSampleSize(pac, 1)} or more`);
  }
  return notices;
}
