import { isDeepStrictEqual } from 'node:util';
import { wordKey } from '../../automata/words/word.js';
import type { JobRunner } from '../jobs/runner.js';
import { Refusal } from '../problem.js';
import type { Conflict, Receipt } from '../schemas/answers.js';
import type { Act } from './jobs/teach.js';
import type { Session } from './session.js';

const MAX_DISAGREEMENTS = 100;

/** Resolves when a person's act is on the disk, and the next question with it. */
export async function applyAct(
  session: Session,
  given: Act,
  jobs: JobRunner,
  signal: AbortSignal,
): Promise<Receipt> {
  const { id: sessionId, files } = session;
  const { status, question, rules, approved, asides, disagreements, answeredBytes } = session.state;
  const act: Act = given.kind === 'undo' && status === 'done' ? { kind: 'unapprove' } : given;
  try {
    const { ending, opinions, changed, answers, extras } = await jobs.run(
      'teach',
      { folder: files.folder, opinions: { rules, approved, asides, disagreements }, question, act },
      { lane: 'person', signal, onEvent: (entry) => session.record(entry) },
    );
    await session.conclude(ending, { approved: undefined, asides: undefined, ...opinions });
    if (changed > 0) session.announce('answers', { sessionId, answers, changed });
    if (!isDeepStrictEqual(opinions.rules, rules))
      session.announce('rules', { sessionId, rules: opinions.rules });
    if (opinions.disagreements.length < disagreements.length) {
      session.announce('disagreements', { sessionId, disagreements: opinions.disagreements });
    }
    return { changed, status: ending.status, question: session.state.question, ...extras };
  } catch (error) {
    if (error instanceof Refusal) {
      if (act.kind === 'answer' || act.kind === 'verdict' || act.kind === 'situation')
        await noteDisagreements(session, error.details.conflicts ?? [], act.by);
    } else if (act.kind !== 'review' && answeredBytes < (await files.facts.size())) {
      // The answers were stored but their consequences were not, so the stored question no longer holds.
      await session.fail(error);
    }
    throw error;
  }
}

/** Someone who contradicts a rule or their own answer disagrees with nobody. */
async function noteDisagreements(
  session: Session,
  conflicts: readonly Conflict[],
  by: string | undefined,
): Promise<void> {
  const fresh = conflicts
    .filter((earlier) => !earlier.rule && (by === undefined || earlier.by !== by))
    .map((earlier) => ({ word: earlier.word, accepted: !earlier.accepted, by, time: Date.now(), earlier }));
  if (fresh.length === 0) return;
  const byWord = new Map(
    [...session.state.disagreements, ...fresh].map((item) => [wordKey(item.word), item]),
  );
  const disagreements = [...byWord.values()].slice(-MAX_DISAGREEMENTS);
  await session.note({ disagreements });
  session.announce('disagreements', { sessionId: session.id, disagreements });
}
