import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import supertest from 'supertest';
import { expect, test } from 'vitest';
import { Journal } from '../../cli/learn/journal.js';
import { runCli } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { baselineAt } from './baselines/support.js';
import { startBlackBox } from './black-box.js';
import { answer, mistakeOf, secondLastIsA, teach } from './person.js';

// Written by release 0.1, and never to be written again. `replies` is what that release's API said of it.
const FIXTURE = join(import.meta.dirname, '../fixtures/release-0.1');
const { ids, shareToken, replies } = JSON.parse(readFileSync(join(FIXTURE, 'replies.json'), 'utf8'));

function copyOfData() {
  const data = scratchFolder();
  cpSync(join(FIXTURE, 'data'), data, { recursive: true });
  return data;
}

async function serveCopy() {
  const box = await startBlackBox();
  const teachers = { system: { ...box.session.teacher, alphabet: ['a', 'b'] } };
  return { box, ...(await startTestServer({ data: copyOfData(), teachers })) };
}

const storedWords = (id: string) =>
  replies[`/api/sessions/${id}/answers?limit=1000`].answers.map(({ word }) => word.join(''));

test('all that release 0.1 stored reads as it did then', async () => {
  const { url, api } = await serveCopy();
  expect((await api.get('/api/sessions')).body).toMatchObject({ total: 8, damaged: [] });
  expect((await api.get('/api/baselines')).body).toMatchObject({ total: 1, damaged: [] });
  for (const [path, reply] of Object.entries(replies)) {
    if (!path.includes(ids.running)) expect((await api.get(path)).body, path).toMatchObject(reply);
  }
  const guest = supertest.agent(url).auth(shareToken, { type: 'bearer' });
  expect((await guest.get('/api/access')).body).toEqual({ role: 'guest', sessionId: ids.membership });
});

test('its sessions, its export and its baseline go on, and few stored words are asked again', async () => {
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
  const file = readFileSync(join(FIXTURE, 'export.json'), 'utf8');
  const { id } = (await api.post('/api/sessions/import').type('json').send(file).expect(201)).body;
  await expectLearned(id, (await teach(api, id)).asked, 0, storedWords(ids.membership));

  expect(await baselineAt(api, ids.baseline).check()).toMatchObject({ id: 4, version: 2, status: 'same' });
});

test('learn --data finds its runs', async () => {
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
