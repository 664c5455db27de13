import { type Word, wordKey } from '../../automata/words/word.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import type { Teacher } from '../teacher.js';
import type { Attempt, BlackBox } from './asker.js';
import { blackBoxTeacher } from './black-box.js';
import { Doubt, type Heard, type Suspicion } from './doubt.js';

/** A session left alone for longer may have expired. */
const LONGEST_IDLE_MS = 10_000;

/** A system from one reset to the next. */
export interface Session {
  step(input: string, attempt: Attempt): string | Promise<string | Heard<string>>;
}

/** A system with state. Its methods try once, and throw a `Fault` if another try may help. */
export interface StatefulSystem<S extends Session> extends Pick<
  BlackBox,
  'concurrency' | 'exclusive' | 'replicas' | 'knowledge'
> {
  /** `finished` is a sound session that is no longer needed. One whose step has failed is never seen again. */
  reset(attempt: Attempt, finished: S | undefined): S | Promise<S>;
}

interface Conversation<S> {
  readonly session: S;
  readonly replica: number;
  readonly inputs: Word;
  readonly outputs: readonly string[];
  /** The steps whose outputs were ever in doubt. */
  readonly suspect: readonly string[];
  /** Whether none of the outputs is in doubt. */
  isSound: boolean;
  readonly endedAt: number;
}

/** Asks a system with state. A word that extends one just asked goes on from there, unless it is a vote or a retry. */
export function mealyTeacher<S extends Session>(system: StatefulSystem<S>, context: TeacherContext): Teacher {
  const usage = { resets: 0, steps: 0 };
  const idle: Conversation<S>[] = [];
  /** The doubtful outputs that have been believed, each after its inputs. */
  const believed = new Set<string>();
  const isVoting = (context.repeat ?? 1) > 1;
  const leadsTo = ({ inputs, isSound, endedAt }: Conversation<S>, word: Word): boolean =>
    !isVoting &&
    isSound &&
    inputs.length < word.length &&
    inputs.every((input, step) => input === word[step]) &&
    performance.now() - endedAt < LONGEST_IDLE_MS;

  function take(fits: (conversation: Conversation<S>) => boolean): Conversation<S> | undefined {
    const index = idle.findIndex(fits);
    return index < 0 ? undefined : idle.splice(index, 1)[0];
  }

  async function answer([word]: readonly Word[], attempt: Attempt): Promise<string[][]> {
    const { replica } = attempt;
    const begun = attempt.isFirst ? take((old) => old.replica === replica && leadsTo(old, word)) : undefined;
    let session = begun?.session;
    if (!session) {
      usage.resets++;
      session = await system.reset(attempt, take((old) => old.replica === replica)?.session);
    }
    const outputs = begun?.outputs.slice() ?? [];
    const doubtful = new Map<string, Suspicion>();
    // Believed ones too: another lane may come to believe a step between two tries of this word.
    const suspect = begun?.suspect.slice() ?? [];
    for (let step = outputs.length; step < word.length; step++) {
      if (context.rate !== undefined && step !== begun?.inputs.length) await attempt.pace();
      usage.steps++;
      const pending = session.step(word[step], attempt);
      const output = typeof pending === 'string' ? pending : await pending;
      outputs.push(typeof output === 'string' ? output : output.value);
      if (typeof output === 'string' || !output.suspicion) continue;
      const key = wordKey([...word.slice(0, step + 1), output.value]);
      suspect.push(key);
      if (!believed.has(key)) doubtful.set(key, output.suspicion);
    }
    const isSound = doubtful.size === 0;
    const conversation = {
      session,
      replica,
      inputs: word,
      outputs,
      suspect,
      isSound,
      endedAt: performance.now(),
    };
    idle.push(conversation);
    if (isSound) return [outputs];
    const suspicions = [...doubtful.values()];
    const gravest = suspicions.find(({ kind }) => kind === 'crashed') ?? suspicions[0];
    const believe = (): void => {
      for (const key of doubtful.keys()) believed.add(key);
      conversation.isSound = true;
    };
    throw new Doubt(outputs, gravest, believe, suspect);
  }

  const box: BlackBox = {
    ...system,
    outputs: 'mealy',
    hasSteps: true,
    replicaFor: system.replicas ? (word) => idle.find((old) => leadsTo(old, word))?.replica : undefined,
    answer,
  };
  return { ...blackBoxTeacher(box, { ...context, alphabet: requireAlphabet(context) }), usage };
}
