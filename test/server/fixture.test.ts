import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { TEXT } from '../../automata/words/word.js';
import { Journal } from '../../cli/learn/journal.js';
import { accepts } from '../../library/accepts.js';
import { run } from '../../library/run.js';
import { runCli } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { baselineAt } from './baselines/support.js';
import { startBlackBox } from './black-box.js';
import { answer, mistakeOf, secondLastIsA, teach } from './person.js';

/** Written by that release, and never to be written again. `replies` is what its API said of it. */
function fixtureOf(release: string) {
  const folder = join(import.meta.dirname, `../fixtures/release-${release}`);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { folder, read, ...JSON.parse(read('replies.json')) };
}

const [first, second] = ['0.1', '0.2'].map(fixtureOf);
const { ids, replies } = first;

function copyOfData({ folder } = first) {
  const data = scratchFolder();
  cpSync(join(folder, 'data'), data, { recursive: true });
  return data;
}

async function serveCopy(fixture = first) {
  const box = await startBlackBox();
  const system = (name: string) => join(second.folder, 'systems', `${name}.mjs`);
  const teachers = {
    system: { ...box.session.teacher, alphabet: ['a', 'b'] },
    range: { type: 'module', path: system('range') },
    shop: {
      type: 'lines',
      argv: [process.execPath, system('shop')],
      reset: 'reset',
      resetReplies: false,
      alphabet: ['login', 'pay'],
    },
  };
  return { box, ...(await startTestServer({ data: copyOfData(fixture), teachers })) };
}

const storedWords = (id: string) =>
  replies[`/api/sessions/${id}/answers?limit=1000`].answers.map(({ word }) => word.join(''));

test.each([
  ['0.1', { sessions: 8, baselines: 1 }, first, first.ids.membership],
  ['0.2', { sessions: 8, baselines: 3 }, second, second.ids.shared],
])('all that release %s stored reads as it did then', async (_, totals, fixture, sessionId) => {
  const { url, api } = await serveCopy(fixture);
  for (const [list, total] of Object.entries(totals))
    expect((await api.get(`/api/${list}`)).body).toMatchObject({ total, damaged: [] });
  for (const [path, reply] of Object.entries(fixture.replies)) {
    if (!path.includes(ids.running)) expect((await api.get(path)).body, path).toMatchObject(reply);
  }
  const guest = supertest.agent(url).auth(fixture.shareToken, { type: 'bearer' });
  expect((await guest.get('/api/access')).body).toEqual({ role: 'guest', sessionId });
});

test('the sessions, export and baseline of 0.1 go on, and few stored words are asked again', async () => {
  const { api, box, settled } = await serveCopy();
  const expectLearned = async (id: string, asked: string[], rechecked = 0, stored = storedWords(id)) => {
    const { status, result } = await settled(id);
    expect([status, mistakeOf(result.model, secondLastIsA)]).toEqual(['done', undefined]);
    expect(stored.length).toBeGreaterThan(0);
    expect(stored.filter((word) => asked.includes(word)).length).toBeLessThanOrEqual(rechecked);
  };
  await expectLearned(ids.running, box.asked, 32);

  const moved = await startBlackBox();
  await api.post(`/api/sessions/${ids.paused}/resume`).send({ teacher: moved.session.teacher }).expect(200);
  await expectLearned(ids.paused, moved.asked, 32);
  await api.post(`/api/sessions/${ids.failed}/resume`).send({ maxQueries: 1000 }).expect(200);
  await expectLearned(ids.failed, []);

  for (const id of [ids.membership, ids.equivalence]) await expectLearned(id, (await teach(api, id)).asked);
  const file = first.read('export.json');
  const { id } = (await api.post('/api/sessions/import').type('json').send(file).expect(201)).body;
  await expectLearned(id, (await teach(api, id)).asked, 0, storedWords(ids.membership));

  expect(await baselineAt(api, ids.baseline).check()).toMatchObject({ id: 4, version: 2, status: 'same' });
});

test('learn --data finds the runs of 0.1', async () => {
  const data = copyOfData();
  const { stdout, stderr } = await runCli([
    'learn',
    '--regex',
    '[ab]*a[ab]',
    '--chars',
    'ab',
    '--data',
    data,
  ]);
  expect(stderr).toMatch(/Resuming with [1-9]\d* answers/);
  expect(mistakeOf(JSON.parse(stdout), secondLastIsA)).toBeUndefined();

  const journal = await Journal.open(data, { teacher: { type: 'human' }, alphabet: ['a', 'b'] });
  await journal.close();
  expect(journal.facts).toContainEqual(expect.objectContaining(answer('ab', true)));
  expect(journal.remarks.rules).toEqual([{ kind: 'regex', pattern: '[ab]*bb', accepted: false }]);
  expect(mistakeOf(journal.remarks.approved, secondLastIsA)).toBeUndefined();
});

test('the text, machines and asides of 0.2 go on', async () => {
  const { ids, replies, read } = second;
  const { api, settled } = await serveCopy(second);
  const resume = async (id: string) => {
    await api.post(`/api/sessions/${id}/resume`).send({ maxQueries: 10_000 }).expect(200);
    return (await settled(id)).result;
  };
  const load = async (name: string) =>
    (
      await api
        .post('/api/sessions/import')
        .type('json')
        .send(read(`export-${name}.json`))
        .expect(201)
    ).body;

  const { model } = await resume(ids.stoppedText);
  expect(['7', '10-20', '1-', 'a'].filter((word) => accepts(model, word))).toEqual(['7', '10-20']);
  for (const id of [ids.stoppedMealy, (await load('machine')).id])
    expect((await resume(id)).machine).toEqual(JSON.parse(read('shop.machine.json')));
  for (const [name, id] of [
    ['text', ids.text],
    ['person', ids.approved],
  ])
    expect((await load(name)).result).toMatchObject(replies[`/api/sessions/${id}`].result);

  const { skipped } = replies[`/api/sessions/${ids.shared}`];
  const { question } = (await api.post(`/api/sessions/${ids.shared}/guess`).expect(200)).body;
  await api.post(`/api/sessions/${ids.shared}/verdict`).send({ round: question.round, approve: true });
  expect((await settled(ids.shared)).result.verdict).toEqual({ kind: 'approved', skipped });
  for (const id of [ids.textBaseline, ids.machineBaseline])
    expect(await baselineAt(api, id).check()).toMatchObject({ id: 2, status: 'same' });
});

test('the runs and files of 0.2 are read', async () => {
  const { folder, read } = second;
  const data = copyOfData(second);
  const learn = (...flags: string[]) => runCli(['learn', ...flags, '--data', data], { cwd: folder });
  const resumed = { status: 0, stderr: expect.stringMatching(/Resuming with [1-9]\d* answers/) };
  expect(await learn('--module', 'systems/range.mjs', '--example', '12-3', '--tests', '60')).toMatchObject(
    resumed,
  );
  expect(await learn('--module', 'systems/why.mjs', '--outputs', '--chars', '1a')).toMatchObject(resumed);
  const journal = await Journal.open(data, { teacher: { type: 'human' }, alphabet: TEXT });
  await journal.close();
  expect(journal.remarks.asides).toMatchObject([{ kind: 'skip' }]);

  const limited = JSON.parse(read('limited.model.json'));
  expect([254, 255].map((length) => accepts(limited, 'z'.repeat(length)))).toEqual([true, false]);
  expect(run(JSON.parse(read('shop.machine.json')), 'login pay')).toBe('201');
  expect((await runCli(['unpack', join(folder, 'access.log.slp')])).stdout).toBe(read('access.log'));
});
