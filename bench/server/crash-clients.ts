import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { toModel } from '../../automata/nfa/model.js';
import { wordKey } from '../../automata/words/word.js';
import { type Behaviour, fromAnyModel } from '../../formats/behaviour.js';
import { compareBehaviours } from '../../formats/text/compare-machines.js';
import type { AnswerPage, Question } from '../../server/schemas/answers.js';
import type { Baseline, CheckPage, CheckSummary } from '../../server/schemas/baselines.js';
import { modelIn } from '../../server/schemas/common.js';
import { factLog } from '../../server/storage/fact-log.js';
import { OVER_AN_ALPHABET, SUBJECTS } from './crash-subjects.js';
import { HUMAN, LANGUAGE, replyTo } from './person.js';
import type { ServerProcess } from './server-process.js';
import type { Endpoint, WatchedSystem } from './watched-system.js';

/** A resumed session asks this many stored words again, to see that the system is still the same. */
const RECHECKED = 32;

export interface Tally {
  acknowledgedAnswers: number;
  humanSessions: number;
  /** By the subject's name. */
  blackBoxSessions: Record<string, number>;
  checks: number;
  /** Sessions and checks that a kill caught unfinished, counted at each kill. */
  interrupted: number;
}

/** Does one job to its end, or as far as the server lives. Called again, it goes on with the same job. */
export interface Client {
  work(server: ServerProcess): Promise<void>;
  readonly isBusy: boolean;
}

async function assertRightModel(server: ServerProcess, path: string, truth: Behaviour): Promise<void> {
  const { status, error, result } = await server.until(path);
  assert.ok(status === 'done' && result, `${path} is ${status}: ${error ?? ''}`);
  assert.ok(compareBehaviours(fromAnyModel(modelIn(result)), truth).equal, `${path} has the wrong model`);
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
    await assertRightModel(server, path, LANGUAGE);
    this.tally.humanSessions++;
    this.#path = undefined;
    this.#acknowledged.clear();
  }
}

/** Learns the subjects in turn. */
export class Learner implements Client {
  #session: { path: string; endpoint: Endpoint } | undefined;

  constructor(
    private readonly system: WatchedSystem,
    private readonly tally: Tally,
    private turn: number,
  ) {}

  get isBusy(): boolean {
    return this.#session !== undefined;
  }

  /** Changes when a word is asked that is not stored. Asking stored ones again is no progress. */
  get progress(): number {
    return this.#session?.endpoint.askedAnew ?? 0;
  }

  async work(server: ServerProcess): Promise<void> {
    const subject = SUBJECTS[this.turn % SUBJECTS.length];
    if (!this.#session) {
      const endpoint = this.system.add(subject);
      this.#session = { path: await server.create(subject.sessionAt(endpoint.url)), endpoint };
    }
    await assertRightModel(server, this.#session.path, subject.truth);
    this.#assertFewAskedAgain();
    this.tally.blackBoxSessions[subject.name]++;
    this.#session = undefined;
    this.turn++;
  }

  /** Called while the server is down. */
  async noteStoredWords(data: string): Promise<void> {
    if (!this.#session) return;
    this.#assertFewAskedAgain();
    const { path, endpoint } = this.#session;
    const facts = await factLog(join(data, 'sessions', basename(path))).read();
    const stored = new Set(facts.map(({ word }) => wordKey(word)));
    for (const key of endpoint.stored) assert.ok(stored.has(key), `${path} lost ${key}`);
    Object.assign(endpoint, { stored, askedAgain: 0, steps: [] });
  }

  #assertFewAskedAgain(): void {
    const { askedAgain = 0, subject } = this.#session?.endpoint ?? {};
    assert.ok(askedAgain <= RECHECKED, `${askedAgain} stored words of ${subject?.name} were asked again`);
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
    if (this.#checks === undefined) {
      const { url, subject } = this.system.add(OVER_AN_ALPHABET);
      const baseline = { ...subject.sessionAt(url), model: toModel(LANGUAGE) };
      this.#checks = `/api/baselines/${(await server.call<Baseline>('POST', '/api/baselines', baseline)).id}/checks`;
    }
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
