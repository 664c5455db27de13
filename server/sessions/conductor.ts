import { Refusal } from '../problem.js';
import type { Question, Receipt } from '../schemas/answers.js';
import type { ResumeBody } from '../schemas/sessions.js';
import type { Foundation } from '../foundation.js';
import { Serial } from '../storage/serial.js';
import type { Act } from './jobs/teach.js';
import { replan } from './replan.js';
import type { Session } from './session.js';
import { applyAct } from './apply-act.js';

/** Starts and stops the work on one session, and lets changes to it happen one at a time. */
export class Conductor {
  readonly #turns = new Serial();
  #stop: AbortController | undefined;
  #learning: Promise<void> | undefined;
  #retired: Refusal | undefined;

  constructor(
    readonly session: Session,
    private readonly services: Pick<Foundation, 'jobs' | 'policy'>,
  ) {}

  get createdAt(): string {
    return this.session.createdAt;
  }

  /** Goes on with whatever is unfinished. For a person, it resolves once their question is ready. */
  start(): Promise<void> {
    return this.#turn(() => this.#proceed());
  }

  async pause(): Promise<void> {
    const isActive = (): boolean => ['running', 'waiting'].includes(this.session.state.status);
    const { status } = this.session.state;
    if (status === 'done' || status === 'failed')
      throw new Refusal(409, `the session is ${status}, so it cannot be paused`);
    await this.#interrupt(new Refusal(409, 'the session was paused'), async () => {
      if (isActive()) await this.session.enter('paused');
    });
  }

  resume(changes: ResumeBody): Promise<void> {
    return this.#turn(async () => {
      const { status } = this.session.state;
      if (status === 'done') throw new Refusal(409, 'the session is done, so there is nothing to resume');
      if (status === 'running' || status === 'waiting') {
        if (Object.keys(changes).length === 0) return;
        throw new Refusal(409, `the session is ${status}: pause it before changing its settings`);
      }
      await replan(this.session, changes, this.services);
      await this.session.enter('running');
      await this.#proceed();
    });
  }

  /** Waits for the acts under way, so that it never gives a question that has been answered. */
  question(): Promise<Question> {
    return this.#turn(() => Promise.resolve(this.session.state.question));
  }

  act(act: Act): Promise<Receipt> {
    return this.#turn(() => {
      const { teacherType, status } = this.session.state;
      if (teacherType !== 'human')
        throw new Refusal(409, `this session's teacher is of type ${teacherType}, not human`);
      if (status === 'paused') throw new Refusal(409, 'the session is paused: resume it first');
      return applyAct(this.session, act, this.services.jobs, this.#newSignal());
    });
  }

  retire(reason: Refusal, last?: () => Promise<void>): Promise<void> {
    return this.#interrupt(reason, async () => {
      await last?.();
      this.#retired = reason;
    });
  }

  #turn<T>(task: () => Promise<T>): Promise<T> {
    return this.#turns.run(() => (this.#retired ? Promise.reject(this.#retired) : task()));
  }

  #interrupt(reason: Refusal, task: () => Promise<void>): Promise<void> {
    this.#stop?.abort(reason);
    return this.#turn(async () => {
      // A turn that was queued earlier may have started new work.
      this.#stop?.abort(reason);
      await this.#learning;
      await task().catch(async (error: unknown) => {
        // The work has stopped all the same, so the session must not go on showing as running.
        if (this.session.state.status === 'running') await this.session.fail(error);
        throw error;
      });
    });
  }

  #newSignal(): AbortSignal {
    return (this.#stop = new AbortController()).signal;
  }

  async #proceed(): Promise<void> {
    const { session } = this;
    const { jobs, policy } = this.services;
    const { teacherType, status, answeredBytes } = session.state;
    const signal = this.#newSignal();
    const fail = (error: unknown): Promise<void> | undefined =>
      signal.aborted ? undefined : session.fail(error);
    if (teacherType === 'human') {
      const isBehind = status !== 'paused' && answeredBytes !== (await session.files.facts.size());
      if (status === 'running' || isBehind)
        await applyAct(session, { kind: 'review' }, jobs, signal).catch(fail);
    } else if (status === 'running') {
      this.#learning = jobs
        .run(
          'learn',
          { folder: session.files.folder, policy },
          { lane: 'long', signal, onEvent: (entry) => session.record(entry) },
        )
        .then((ending) => session.conclude(ending))
        .catch(fail);
    }
  }
}
