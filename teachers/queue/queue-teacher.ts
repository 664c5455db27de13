import { type Letters, TEXT, toWord, type Word } from '../../automata/words/word.js';
import { inLanes } from '../black-box/lanes.js';
import { requireSendable, sendable } from '../black-box/spelling.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { TeacherError } from '../teacher-error.js';
import type { Receive, Teacher } from '../teacher.js';
import { Dispatcher } from './dispatcher.js';
import { type Manner, type Reply, type Traits, versionFor } from './messages.js';
import { QueueAddress } from './redis.js';

const DEFAULT_BATCH = 32;
/** With more than one job each, a fast worker can take over from a slow one. */
const JOBS_PER_WORKER = 2;
/** A worker's share of this many words is not worth the round trips of a second job. */
const SMALL_SHARE = 8;
/** Jobs kept waiting beyond those, for workers that join. */
const SPARE_JOBS = 32;

/**
 * The `queue` teacher: words go in batches to whichever workers are on a BullMQ queue. For text or outputs it
 * connects as it opens, since only a worker knows which characters its system takes, and what kind of machine it is.
 */
export async function openQueue(description: Described<'queue'>, context: TeacherContext): Promise<Teacher> {
  const address = new QueueAddress(description, context);
  const alphabet = alphabetOf(context);
  const { batch = DEFAULT_BATCH } = description;
  const manner: Manner = {
    alphabet: alphabet === TEXT ? undefined : alphabet,
    join: context.join,
    outputs: description.outputs === undefined ? context.outputs : true,
  };
  const usage = { resets: 0, steps: 0 };
  let connecting: Promise<Dispatcher> | undefined;
  const connect = (): Promise<Dispatcher> => (connecting ??= Dispatcher.connect(address, manner, context));

  async function close(): Promise<void> {
    const dispatcher = await connecting?.catch(() => undefined);
    await dispatcher?.close();
  }

  async function askTraits(): Promise<Traits> {
    let traits: Traits = {};
    const take = (reply: Reply): Word[] | undefined => {
      traits = reply.traits ?? {};
      return reply.traits ? undefined : [];
    };
    await exchange(await connect(), [], take, new AbortController().signal);
    if (description.outputs === undefined || traits.outputs === description.outputs) return traits;
    throw new TeacherError(
      `the workers' system is a ${traits.outputs} machine, not a ${description.outputs} one`,
    );
  }

  function getAnswers(
    dispatcher: Dispatcher,
    words: readonly Letters[],
    receive: Receive,
    signal: AbortSignal,
  ): Promise<void> {
    let open = words.map((letters, index) => ({ index, word: toWord(letters, alphabet) }));
    const left = (): Word[] => open.map(({ word }) => word);
    const take = (reply: Reply): Word[] | undefined => {
      usage.resets += reply.usage?.resets ?? 0;
      usage.steps += reply.usage?.steps ?? 0;
      open = open.filter(({ index }, position) => {
        const answer = reply.answers.at(position) ?? null;
        if (answer !== null) receive(index, answer);
        return answer === null;
      });
      return open.length > 0 ? left() : undefined;
    };
    return exchange(dispatcher, left(), take, signal);
  }

  try {
    const { outputs, carries: carried }: Traits = versionFor(manner) > 1 ? await askTraits() : {};
    const carries = alphabet === TEXT ? sendable(context, carried) : undefined;
    return {
      ...{ alphabet, carries, outputs, close },
      usage: outputs === 'mealy' ? usage : undefined,
      async ask(words, receive, signal) {
        if (carries) for (const word of words) requireSendable(word, carries);
        const dispatcher = await connect();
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
            (index, answer) => receive(start + index, answer),
            stop,
          ),
        );
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Sends a job again and again. `take` reads each reply, and gives the words that are left, unless the job is done. */
async function exchange(
  dispatcher: Dispatcher,
  first: readonly Word[],
  take: (reply: Reply) => Word[] | undefined,
  signal: AbortSignal,
): Promise<void> {
  let words: readonly Word[] | undefined = first;
  for (let sends = 0, failures = 0; words; sends++) {
    const reply = await dispatcher.send(words, sends > 0, signal);
    if (!reply) continue;
    words = take(reply);
    if (reply.error === undefined) continue;
    const { roster } = dispatcher;
    if (roster.allAreFailing || ++failures > roster.size)
      throw new TeacherError(`a worker failed: ${reply.error}`);
  }
}
