import type { Machine } from '../../../automata/machines/machine.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Evidence, Oracle } from '../oracle.js';
import { batchesOf } from '../testing/batches.js';
import type { TestingOptions } from '../testing/plan.js';
import { shortfalls, suiteCost, testedVerdict } from '../testing/verdict.js';
import { growthWatcher } from './growth.js';
import { MachineTestPlan } from './machine-plan.js';
import { wrongPrefix } from './wrong-prefix.js';

/** How many of the oldest answers, and how many others, are asked again before a verdict. */
const REASKED = 12;

/** Answers equivalence questions about a stateful black box by running words on it. It serves Mealy machines. */
export function machineTestingOracle(
  options: TestingOptions & { readonly maxStates?: number },
): Oracle<Machine, string> {
  let attempts = 0;
  let costIsTold = false;
  const growthNotice = growthWatcher(options.maxStates);
  return {
    async judge(hypothesis, evidence, notify) {
      const plan = new MachineTestPlan(hypothesis, options, 'learning');
      const words = plan.words(++attempts, () => {
        const notice = suiteCost(plan.coverage, options.extraStates ?? 0, plan.budget).at(0);
        if (notice === undefined || costIsTold) return;
        costIsTold = true;
        notify?.(notice);
      });
      const word = await firstDifference(words, hypothesis, evidence);
      if (word) {
        const growth = growthNotice(hypothesis);
        if (growth) notify?.(growth);
        return { kind: 'counterexample', word };
      }

      await evidence.confirm(sampleOf(evidence, new Random(options.seed ?? 0)));
      return {
        kind: 'verdict',
        verdict: testedVerdict(plan.coverage, {}),
        notices: shortfalls(plan.coverage, options),
      };
    },
  };
}

/** The first batches are of one word: most hypotheses fail at once, and each further walk would be wasted. */
async function firstDifference(
  words: Iterable<Letters>,
  hypothesis: Machine,
  evidence: Evidence<string>,
): Promise<Letters | undefined> {
  for (const batch of batchesOf(words, 1)) {
    await evidence.ask(batch);
    const wrong = batch
      .map((word) => wrongPrefix(word, hypothesis, evidence.trace(word)))
      .filter((word) => word !== undefined);
    if (wrong.length > 0) return wrong.reduce((best, word) => (word.length < best.length ? word : best));
  }
  return undefined;
}

/** The oldest answers show a system that has changed meanwhile, and the others one that answers at random. */
function sampleOf(evidence: Evidence<string>, random: Random): Letters[] {
  const positions = Array.from({ length: Math.min(REASKED, evidence.size) }, (_, at) => [
    at,
    random.below(evidence.size),
  ]);
  return positions.flat().map((position) => evidence.at(position).word);
}
