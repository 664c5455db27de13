import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import type { Output } from '../../../learner/protocol.js';
import type { Evidence, Oracle } from '../oracle.js';
import { batchesOf } from './batches.js';
import { doubtsAbout } from './signs-of-gaps.js';
import { type TestingOptions, TestPlan } from './plan.js';
import { cutAtRejection } from './prefixes.js';
import { type Audience, type Reading, readingOf } from './reading.js';
import { type Ask, shorten } from './shorten.js';
import { onText, unshownLimit } from './text-verdict.js';
import { shortfalls, suiteCost, testedVerdict } from './verdict.js';

/** How many answers of each kind are asked again before a verdict. */
const REASKED = 24;

/** Answers equivalence questions about a black box by trying words on it. It serves acceptors and Moore machines. */
export function testingOracle(options: TestingOptions, teacher?: Audience): Oracle<Behaviour, Output> {
  let attempts = 0;
  let costIsTold = false;
  return {
    async judge(hypothesis, evidence, notify) {
      const plan = new TestPlan(hypothesis, options, 'learning', teacher);
      const beforeProof = (): void => {
        const notice = suiteCost(plan.coverage, options.extraStates ?? 0, plan.budget).at(0);
        if (notice === undefined || costIsTold) return;
        costIsTold = true;
        notify?.(notice);
      };
      const words = plan.words(++attempts, beforeProof, () => evidence.passStored?.());
      const isClosed = options.prefixClosed === true || teacher?.prefixClosed === true;
      const tried = isClosed ? cutAtRejection(words, plan.model) : words;
      const word = await firstDifference(tried, plan.model, evidence, teacher?.lanes);
      if (word) return { kind: 'counterexample', word };

      const answers = Array.from({ length: evidence.size }, (_, index) => evidence.at(index));
      const contrary = answers.find(
        ({ word, answer }) => plan.model.answerTo(word) !== answer && plan.decides(word),
      );
      if (contrary) return { kind: 'counterexample', word: contrary.word };
      await evidence.confirm(sampleOf(answers, new Random(options.seed ?? 0)));
      const hasHints = (options.hints ?? []).length > 0;
      const notices = [...doubtsAbout(plan, hasHints), ...shortfalls(plan.coverage, options)];
      const verdict = testedVerdict(plan.coverage, options);
      if (!plan.specimen.isText) return { kind: 'verdict', verdict, notices };
      if (plan.coverage.machine) notices.push(...(await unshownLimit(plan, (batch) => evidence.ask(batch))));
      return { kind: 'verdict', verdict: onText(verdict, hypothesis, plan, teacher?.carries), notices };
    },

    async refine(counterexample, hypothesis, evidence) {
      await evidence.confirm([counterexample]);
      const ask: Ask = (words) => evidence.ask(words);
      const shorter = await shorten(counterexample, readingOf(hypothesis, teacher), ask, teacher?.lanes);
      await evidence.confirm([shorter]);
      return shorter;
    },
  };
}

async function firstDifference(
  words: Iterable<Letters>,
  model: Reading,
  evidence: Evidence<Output>,
  lanes: number | undefined,
): Promise<Letters | undefined> {
  const unsettled = function* (): Generator<Letters> {
    for (const word of words) if (evidence.known(word) !== model.answerTo(word)) yield word;
  };
  for (const batch of batchesOf(unsettled(), lanes)) {
    const answers = await evidence.ask(batch);
    const wrong = batch.filter((word, index) => answers[index] !== model.answerTo(word));
    if (wrong.length > 0) return wrong.reduce((best, word) => (word.length < best.length ? word : best));
  }
  return undefined;
}

/** The oldest answers, which show a system that has changed meanwhile, and some of each outcome. */
export function sampleOf(answers: readonly { word: Letters; answer: Output }[], random: Random): Letters[] {
  const sample = new Set(answers.slice(0, REASKED));
  const outcomes = [...new Set(answers.map(({ answer }) => answer))].slice(0, 2 * REASKED);
  for (const outcome of outcomes) {
    const alike = answers.filter(({ answer }) => answer === outcome);
    const share = Math.min(REASKED, alike.length, Math.floor((2 * REASKED) / outcomes.length));
    for (let drawn = 0; drawn < share; drawn++) sample.add(random.pick(alike));
  }
  return Array.from(sample, ({ word }) => word);
}
