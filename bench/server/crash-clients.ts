import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { basename, join } from 'node:path';
import { toModel } from '../../automata/nfa/model.js';
import { wordKey } from '../../automata/words/word.js';
import type { AnswerPage, Question } from '../../server/schemas/answers.js';
import type { Baseline, CheckPage, CheckSummary } from '../../server/schemas/baselines.js';
import { factLog } from '../../server/storage/fact-log.js';
import { ALPHABET, HUMAN, LANGUAGE, mistakeOf, replyTo } from './person.js';
import type { ServerProcess } from './server-process.js';
import type { WatchedSystem } from './watched-system.js';

const TESTS = 300;

export interface Tally {
  acknowledgedAnswers: number;
  humanSessions: number;
  blackBoxSessions: number;
  checks: number;
  /** Sessions and checks that a kill caught unfinished, counted at each kill. */
  interrupted: number;
}

/** Does one job to its end, or as far as the server lives. Called again, it goes on with the same job. */
export interface Client {
  work(server: ServerProcess): Promise<void>;
  readonly isBusy: boolean;
}

async function assertRightModel(server: ServerProcess, path: string): Promise<void> {
  const { status, error, result } = await server.until(path);
  assert.ok(status === 'done' && result?.model, `${path} is ${status}: ${error ?? ''}`);
  assert.equal(mistakeOf(result.model), null, `${path} has the wrong model`);
}

export class Person implements Client {
  #path: string | undefined;
  readonly #acknowledged = new Map<string, boolean>();

  constructor(private readonly tally: Tally) {}

  get isBusy(): boolean {
    return this.#path !== undefined;
  }

  async work(server: ServerProcess): Promise<void> {
    const path = (this.#path ??= await server.create(HUMAN));
    const { answers } = await server.call<AnswerPage>('GET', `${path}/answers?limit=1000`);
    const stored = new Map(answers.map(({ word, accepted }) => [wordKey(word), accepted]));
    for (const [key, accepted] of this.#acknowledged)
      assert.equal(stored.get(key), accepted, `${key} was lost`);

    for (;;) {
      const question = await server.call<Question>('GET', `${path}/questions`);
      if (question.kind === 'none') break;
      const { route, body, answer } = replyTo(question);
      assert.ok(!answer || !stored.has(wordKey(answer.word)), `${path} asked a stored word again`);
      await server.call('POST', path + route, body);
      if (!answer) continue;
      for (const known of [stored, this.#acknowledged]) known.set(wordKey(answer.word), answer.accepted);
      this.tally.acknowledgedAnswers++;
    }
    await assertRightModel(server, path);
    this.tally.humanSessions++;
    this.#path = undefined;
    this.#acknowledged.clear();
  }
}

export class Learner implements Client {
  #session: { path: string; endpoint: string } | undefined;

  constructor(
    private readonly system: WatchedSystem,
    private readonly tally: Tally,
  ) {}

  get isBusy(): boolean {
    return this.#session !== undefined;
  }

  async work(server: ServerProcess): Promise<void> {
    if (!this.#session) {
      const endpoint = `/${randomUUID()}`;
      const path = await server.create({
        teacher: this.system.teacherAt(endpoint),
        alphabet: ALPHABET,
        tests: TESTS,
      });
      this.#session = { path, endpoint };
    }
    await assertRightModel(server, this.#session.path);
    this.tally.blackBoxSessions++;
    this.#session = undefined;
  }

  /** Called while the server is down. */
  async noteStoredWords(data: string): Promise<void> {
    if (!this.#session) return;
    const facts = await factLog(join(data, 'sessions', basename(this.#session.path))).read();
    this.system.stored.set(this.#session.endpoint, new Set(facts.map(({ word }) => wordKey(word))));
  }
}

export class Checker implements Client {
  #checks: string | undefined;
  #running: number | undefined;

  constructor(
    private readonly system: WatchedSystem,
    private readonly tally: Tally,
  ) {}

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  async work(server: ServerProcess): Promise<void> {
    const baseline = {
      model: toModel(LANGUAGE),
      teacher: this.system.teacherAt('/'),
      alphabet: ALPHABET,
      tests: TESTS,
    };
    this.#checks ??= `/api/baselines/${(await server.call<Baseline>('POST', '/api/baselines', baseline)).id}/checks`;
    // A check may have started whose acknowledgement the kill cut off.
    const { checks } = await server.call<CheckPage>('GET', `${this.#checks}?limit=1`);
    this.#running ??= checks.find(({ status }) => status === 'running')?.id;
    this.#running ??= (await server.call<CheckSummary>('POST', this.#checks)).id;
    const check = await server.until<CheckSummary>(`${this.#checks}/${this.#running}`);
    assert.equal(check.status, 'same', check.error);
    this.tally.checks++;
    this.#running = undefined;
  }
}
