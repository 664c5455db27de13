import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { messageOf } from '../../automata/errors.js';
import { digestOf } from '../http/guard.js';
import { Refusal } from '../problem.js';
import type { ServerEvents } from '../schemas/events.js';
import type { SessionPage } from '../schemas/sessions.js';
import type { Services } from '../services.js';
import { Collection } from '../storage/collection.js';
import { SyncedFile } from '../storage/document.js';
import { Conductor } from './conductor.js';
import { type SessionFiles, sessionFiles, type State, STATE_KIND } from './files.js';
import { type Announce, Session } from './session.js';

/** Well below any limit on open files. */
const OPENED_AT_ONCE = 32;

type Needs = Omit<Services, 'sessions'>;

/** What the maker of a session decides of its first state. */
export type Beginning = Pick<State, 'name' | 'teacherType' | 'rules'> & Partial<State>;

/** All the sessions of a data folder. */
export class Sessions {
  readonly events = new EventEmitter<{
    announce: [sessionId: string, name: keyof ServerEvents, event: object];
    unshared: [sessionId: string];
  }>();
  readonly #conductors = new Map<string, Conductor>();
  readonly #damaged = new Map<string, string>();
  #beingAdded = 0;

  private constructor(
    private readonly collection: Collection,
    private readonly needs: Needs,
  ) {}

  static async open(needs: Needs): Promise<Sessions> {
    const collection = await Collection.open(join(needs.data, 'sessions'));
    const sessions = new Sessions(collection, needs);
    const ids = (await collection.ids()).values();
    const loadSome = async (): Promise<void> => {
      for (const id of ids) {
        await sessions.#load(id).catch((error: unknown) => {
          sessions.#damaged.set(id, messageOf(error));
          needs.log.error({ session: id }, messageOf(error));
        });
      }
    };
    await Promise.all(Array.from({ length: OPENED_AT_ONCE }, loadSome));
    return sessions;
  }

  /** Goes on with the sessions that the last server left unfinished. */
  resumeInterrupted(): void {
    for (const conductor of this.#conductors.values()) void conductor.start();
  }

  get(id: string): Session {
    return this.conductorOf(id).session;
  }

  conductorOf(id: string): Conductor {
    const conductor = this.#conductors.get(id);
    if (conductor) return conductor;
    const damage = this.#damaged.get(id);
    throw damage === undefined ? noSession(id) : new Refusal(500, damage);
  }

  /** Newest first. */
  list(): Pick<SessionPage, 'sessions' | 'damaged'> {
    const sessions = Array.from(this.#conductors.values(), ({ session }) => session.summary).reverse();
    return {
      sessions: sessions.sort(
        (a, b) => Number(a.createdAt < b.createdAt) - Number(a.createdAt > b.createdAt),
      ),
      damaged: Array.from(this.#damaged, ([id, error]) => ({ id, error })),
    };
  }

  /** The session of which this token is a share link. */
  sharedBy(token: string): string | undefined {
    const [id] = token.split('.');
    return this.#conductors.get(id)?.session.state.shares.includes(digestOf(token)) ? id : undefined;
  }

  /** Stores a session whole or not at all, and starts it. `fill` writes all its files but the state. */
  async add(fill: (files: SessionFiles) => Promise<Beginning>): Promise<Session> {
    const most = this.needs.limits.sessions;
    if (this.#conductors.size + this.#beingAdded >= most) {
      throw new Refusal(
        429,
        `the server holds ${most} sessions, which is the limit (limits.sessions): delete some`,
      );
    }
    this.#beingAdded++;
    const conductor = await this.collection
      .add(async (folder) => {
        const files = sessionFiles(folder);
        await new SyncedFile(files.statePath, STATE_KIND).write({ ...blankState(), ...(await fill(files)) });
      })
      .then((id) => this.#load(id))
      .finally(() => this.#beingAdded--);
    const { session } = conductor;
    this.needs.log.info({ session: session.id, teacher: session.state.teacherType }, 'session created');
    session.announce('session', session.summary);
    await conductor.start();
    return session;
  }

  async delete(id: string): Promise<void> {
    if (this.#damaged.has(id)) await this.collection.delete(id);
    else await this.conductorOf(id).retire(noSession(id), () => this.collection.delete(id));
    this.#conductors.delete(id);
    this.#damaged.delete(id);
    this.needs.log.info({ session: id }, 'session deleted');
    this.events.emit('announce', id, 'deleted', { sessionId: id });
    this.events.emit('unshared', id);
  }

  async close(): Promise<void> {
    const reason = new Refusal(503, 'the server is shutting down');
    await Promise.allSettled(Array.from(this.#conductors.values(), (conductor) => conductor.retire(reason)));
  }

  async #load(id: string): Promise<Conductor> {
    const announce: Announce = (name, event) => this.events.emit('announce', id, name, event);
    const session = await Session.open(
      id,
      sessionFiles(this.collection.folderOf(id)),
      announce,
      this.needs.log,
    );
    const conductor = new Conductor(session, this.needs);
    this.#conductors.set(id, conductor);
    return conductor;
  }
}

function noSession(id: string): Refusal {
  return new Refusal(404, `there is no session ${JSON.stringify(id)}`);
}

function blankState(): Omit<State, 'name' | 'teacherType' | 'rules'> {
  const now = new Date().toISOString();
  return {
    status: 'running',
    progress: { round: 0, states: 0, queries: 0 },
    createdAt: now,
    updatedAt: now,
    question: { kind: 'none' },
    answeredBytes: 0,
    disagreements: [],
    shares: [],
  };
}
