import type { Fact } from '../../../engine/answers/fact.js';
import { learnFrom } from '../../../engine/learn-from.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import type { JobContext } from '../../jobs/job.js';
import type { TeacherPolicy } from '../../teachers/policy.js';
import { alphabetOf, sessionFiles } from '../files.js';
import type { Ending, JournalEntry } from '../job-output.js';
import { Recorder } from './recorder.js';

const countOf = ({ origin }: Fact): number => (origin === 'disputed' ? -1 : 1);

/** Learns from a teacher that answers by itself, going on from the stored answers. */
export async function learn(
  { folder, policy }: { folder: string; policy: TeacherPolicy },
  { signal, emit }: JobContext<JournalEntry>,
): Promise<Ending> {
  const files = sessionFiles(folder);
  const { teacher, alphabet, settings, opened } = await files.plan.readExisting();
  const facts = await files.facts.read();
  let queries = facts.reduce((count, fact) => count + countOf(fact), 0);
  const recorder = new Recorder(emit, await files.rounds.read(), alphabetOf(opened));
  const outcome = await learnFrom<Behaviour>(teacher, {
    context: { ...policy, alphabet },
    settings,
    facts,
    signal,
    onFact(fact) {
      queries += countOf(fact);
      recorder.addFact(fact);
    },
    settle: () => recorder.settle(),
    onRound: (report) => recorder.addRound(report, queries),
    onProgress: ({ rate }) => recorder.showProgress(queries, rate),
  });
  return recorder.finish(outcome, queries);
}
