import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { digestOf } from '../http/guard.js';
import type { ServerEvents } from '../schemas/events.js';
import type { Foundation } from '../foundation.js';
import { SyncedFile } from '../storage/document.js';
import { Shelf } from '../storage/shelf.js';
import { Conductor } from './conductor.js';
import { type Beginning, type SessionFiles, sessionFiles, type State, STATE_KIND } from './files.js';
import { type Announce, Session } from './session.js';

type Events = EventEmitter<{
  announce: [sessionId: string, name: keyof ServerEvents, event: object];
  unshared: [sessionId: string];
}>;

/** All the sessions of a data folder. */
export class Sessions {
  private constructor(
    readonly conductors: Shelf<Conductor>,
    readonly events: Events,
  ) {}

  static async open(services: Foundation): Promise<Sessions> {
    const { data, limits, log } = services;
    const events: Events = new EventEmitter();
    const open = async (id: string, folder: string): Promise<Conductor> => {
      const announce: Announce = (name, event) => events.emit('announce', id, name, event);
      return new Conductor(await Session.open(id, sessionFiles(folder), announce, log), services);
    };
    const kind = { noun: 'session', most: limits.sessions, open, log } as const;
    return new Sessions(await Shelf.open(join(data, 'sessions'), kind), events);
  }

  /** Goes on with the sessions that the last server left unfinished, oldest first. */
  resumeInterrupted(): void {
    for (const conductor of this.conductors.all.reverse()) void conductor.start();
  }

  get(id: string): Session {
    return this.conductors.get(id).session;
  }

  /** The session of which this token is a share link. */
  sharedBy(token: string): string | undefined {
    const [id] = token.split('.');
    return this.conductors.find(id)?.session.state.shares.includes(digestOf(token)) ? id : undefined;
  }

  /** Stores a session, and starts it. `fill` writes all its files but the state. */
  async add(fill: (files: SessionFiles) => Promise<Beginning>): Promise<Session> {
    const conductor = await this.conductors.add(async (folder) => {
      const files = sessionFiles(folder);
      await new SyncedFile(files.statePath, STATE_KIND).write({ ...blankState(), ...(await fill(files)) });
    });
    const { session } = conductor;
    session.announce('session', session.summary);
    await conductor.start();
    return session;
  }

  async delete(id: string): Promise<void> {
    await this.conductors.delete(id);
    this.events.emit('announce', id, 'deleted', { sessionId: id });
    this.events.emit('unshared', id);
  }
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
