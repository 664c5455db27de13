import type { Nfa } from '../automata/nfa/nfa.js';
import type { Algorithm } from '../learner/learners.js';
import { automatonTeacher } from '../teachers/exact.js';
import { runLearning } from '../engine/loop.js';
import type { Stats } from '../engine/result.js';
import type { Run } from '../engine/run.js';

/** One whole run of the loop, against the oracle that gives shortest counterexamples. */
export async function learnExactly(
  language: Nfa,
  algorithm: Algorithm,
  onRound?: Run['onRound'],
): Promise<Stats> {
  const outcome = await runLearning({
    teacher: automatonTeacher(language),
    settings: { algorithm },
    onRound,
  });
  if (outcome.status === 'stopped') throw outcome.error;
  if (outcome.status !== 'done') throw new Error(`${algorithm} did not finish`, { cause: outcome });
  return outcome.result.stats;
}
