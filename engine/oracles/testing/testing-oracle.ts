import type { Nfa } from '../../../automata/nfa/nfa.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Evidence, Oracle } from '../oracle.js';
import type { Teacher } from '../../../teachers/teacher.js';
import { batchesOf } from './batches.js';
import { cutAtRejection } from './prefixes.js';
import { type TestingOptions, TestPlan } from './plan.js';
import { shorten } from './shorten.js';
import { blindSpots, shortfalls, testedVerdict } from './verdict.js';

/** How many answers of each kind are asked again before a verdict. */
const REASKED = 24;

/** Answers equivalence questions about a black box by trying words on it. */
export function testingOracle(options: TestingOptions, teacher?: Pick<Teacher, 'prefixClosed'>): Oracle {
  let attempts = 0;
  return {
    async judge(hypothesis, evidence) {
      const plan = new TestPlan(hypothesis, options, 'learning');
      const words = plan.words(++attempts);
      const isClosed = options.prefixClosed === true || teacher?.prefixClosed === true;
      const word = await firstDifference(
        isClosed ? cutAtRejection(words, hypothesis) : words,
        hypothesis,
        evidence,
      );
      if (word) return { kind: 'counterexample', word };

      const answers = Array.from({ length: evidence.size }, (_, index) => evidence.at(index));
      const contrary = answers.find(({ word, answer }) => hypothesis.accepts(word) !== answer);
      if (contrary) return { kind: 'counterexample', word: contrary.word };
      await evidence.confirm(sampleOf(answers, new Random(options.seed ?? 0)));

      const anyAccepted = answers.some(({ answer }) => answer);
      const notices = [
        ...blindSpots(plan.symbols.unused, hypothesis, anyAccepted),
        ...shortfalls(plan.coverage, options),
      ];
      return { kind: 'verdict', verdict: testedVerdict(plan.coverage, options), notices };
    },

    async refine(counterexample, hypothesis, evidence) {
      await evidence.confirm([counterexample]);
      const shorter = await shorten(counterexample, hypothesis, (words) => evidence.ask(words));
      await evidence.confirm([shorter]);
      return shorter;
    },
  };
}

async function firstDifference(
  words: Iterable<Letters>,
  hypothesis: Nfa,
  evidence: Evidence,
): Promise<Letters | undefined> {
  const unsettled = function* (): Generator<Letters> {
    for (const word of words) if (evidence.known(word) !== hypothesis.accepts(word)) yield word;
  };
  for (const batch of batchesOf(unsettled())) {
    const answers = await evidence.ask(batch);
    const wrong = batch.filter((word, index) => answers[index] !== hypothesis.accepts(word));
    if (wrong.length > 0) return wrong.reduce((best, word) => (word.length < best.length ? word : best));
  }
  return undefined;
}

/** The oldest answers, which show a system that has changed meanwhile, and some of each outcome. */
function sampleOf(answers: ReturnType<Evidence['at']>[], random: Random): Letters[] {
  const sample = new Set(answers.slice(0, REASKED));
  for (const outcome of [true, false]) {
    const alike = answers.filter(({ answer }) => answer === outcome);
    for (let drawn = 0; drawn < Math.min(REASKED, alike.length); drawn++) sample.add(random.pick(alike));
  }
  return Array.from(sample, ({ word }) => word);
}
