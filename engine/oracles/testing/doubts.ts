import type { Letters } from '../../../automata/words/word.js';
import type { Output } from '../../../learner/protocol.js';
import type { TestingOptions, TestPlan } from './plan.js';

const NOTHING_ACCEPTED =
  'the system accepted none of the words that were tried, so the model accepts nothing. ' +
  'If it does accept something, give one such word with --example';

/** Signs that a model which passed its tests is incomplete. */
export function doubtsAbout(
  _plan: TestPlan,
  answers: readonly { word: Letters; answer: Output }[],
  _options: TestingOptions,
): string[] {
  return answers.every(({ answer }) => answer === false) ? [NOTHING_ACCEPTED] : [];
}
