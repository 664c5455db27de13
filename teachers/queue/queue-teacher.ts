import { type Letters, toWord } from '../../automata/words/word.js';
import { inLanes } from '../black-box/lanes.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { TeacherError } from '../teacher-error.js';
import type { Receive, Teacher } from '../teacher.js';
import { Dispatcher } from './dispatcher.js';
import { QueueAddress } from './redis.js';

const DEFAULT_BATCH = 32;
/** With more than one job each, a fast worker can take over from a slow one. */
const JOBS_PER_WORKER = 2;
/** A worker's share of this many words is not worth the round trips of a second job. */
const SMALL_SHARE = 8;
/** Jobs kept waiting beyond those, for workers that join. */
const SPARE_JOBS = 32;

/** The `queue` teacher: words go in batches to whichever workers are on a BullMQ queue. */
export function openQueue(description: Described<'queue'>, context: TeacherContext): Teacher {
  const address = new QueueAddress(description, context);
  const alphabet = requireAlphabet(context);
  const { batch = DEFAULT_BATCH } = description;
  const { join } = context;
  let connecting: Promise<Dispatcher> | undefined;

  /** Sends the words again and again, less those that were answered, until none is left. */
  async function getAnswers(
    dispatcher: Dispatcher,
    words: readonly Letters[],
    receive: Receive,
    signal: AbortSignal,
  ): Promise<void> {
    let open = words.map((letters, index) => ({ index, word: toWord(letters, alphabet) }));
    for (let sends = 0, failures = 0; open.length > 0; sends++) {
      const reply = await dispatcher.send(
        { alphabet, join, words: open.map(({ word }) => word) },
        sends > 0,
        signal,
      );
      if (!reply) continue;
      open = open.filter(({ index }, position) => {
        const answer = reply.answers[position];
        if (typeof answer === 'boolean') receive(index, answer);
        return typeof answer !== 'boolean';
      });
      if (reply.error === undefined) continue;
      const { roster } = dispatcher;
      if (roster.allAreFailing || ++failures > roster.size)
        throw new TeacherError(`a worker failed: ${reply.error}`);
    }
  }

  return {
    alphabet,
    async ask(words, receive, signal) {
      const dispatcher = await (connecting ??= Dispatcher.connect(address, context));
      const total = words.length;
      const workers = Math.max(1, dispatcher.roster.size);
      // As many jobs for one worker as for another, so that none stands idle while the last few run.
      const share = total / workers;
      const jobsEach = Math.max(share > SMALL_SHARE ? JOBS_PER_WORKER : 1, Math.ceil(share / batch));
      const size = Math.ceil(share / jobsEach);
      const lanes = context.concurrency ?? JOBS_PER_WORKER * workers + SPARE_JOBS;
      await inLanes({ total, size, lanes, signal }, (start, end, stop) =>
        getAnswers(
          dispatcher,
          words.slice(start, end),
          (index, accepted) => receive(start + index, accepted),
          stop,
        ),
      );
    },
    async close() {
      const dispatcher = await connecting?.catch(() => undefined);
      await dispatcher?.close();
    },
  };
}
