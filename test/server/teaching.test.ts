import { expect, test } from 'vitest';
import { allWords, modelAccepts } from '../support/automata.js';
import { connectSocket, startTestServer } from '../support/server.js';
import { answer, HUMAN, isEquivalence, mistakeOf, secondLastIsA, teach } from './person.js';

async function humanSession(extra = {}) {
  const server = await startTestServer();
  const { id, status } = await server.create({ ...HUMAN, ...extra });
  const path = `/api/sessions/${id}`;
  const get = async (tail: string) => (await server.api.get(path + tail).expect(200)).body;
  const post = (tail: string, body?: object) => server.api.post(path + tail).send(body);
  const put = (body: object) => server.api.put(`${path}/answers`).send(body).expect(200);
  const words = async (query = '') =>
    (await get(`/answers${query}`)).answers.map(({ word }) => word.join(''));
  return { ...server, id, status, path, get, post, put, words };
}

test('a person teaches a language across a restart, and is asked nothing twice', async () => {
  const { api, id, status, get, restart } = await humanSession();
  expect(status).toBe('waiting');
  const first = await teach(api, id, secondLastIsA, isEquivalence);
  await restart();
  expect(await get('/questions')).toEqual(first.question);

  const asked = [...first.asked, ...(await teach(api, id)).asked];
  expect(new Set(asked).size).toBe(asked.length);
  const { result } = await get('');
  expect(result).toMatchObject({ verdict: { kind: 'approved' }, model: { states: 3 } });
  expect(mistakeOf(result.model, secondLastIsA)).toBeUndefined();
});

test('answers can be sent as they were read', async () => {
  const [from, to] = [await humanSession(), await humanSession()];
  await from.put({ answers: [answer('', false), answer('ab', true)], by: 'Ann' });
  await to.post('/answers', await from.get('/answers')).expect(200);
  expect(await to.words('?accepted=true')).toEqual(['ab']);
});

test('answers are safe to repeat, and a contradiction stores nothing and carries the earlier answer', async () => {
  const { get, post, words } = await humanSession();
  const body = { answers: [answer('', false)], by: 'Ann' };
  const receipt = (await post('/answers', body).expect(200)).body;
  expect(receipt).toEqual({ changed: 1, status: 'waiting', question: await get('/questions') });
  expect((await post('/answers', body).expect(200)).body.changed).toBe(0);

  const refused = await post('/answers', { answers: [answer('bbb', false), answer('', true)], by: 'Ann' });
  expect(refused.body).toMatchObject({
    status: 409,
    code: 'contradiction',
    conflicts: [{ word: [], accepted: false, by: 'Ann' }],
  });
  expect(await get('/disagreements')).toEqual({ disagreements: [] });
  await post('/answers', { answers: [answer('b', true), answer('b', false)] }).expect(409);
  const foreign = await post('/answers', { answers: [answer('a', true), answer('ac', true)] }).expect(400);
  expect(foreign.body).toMatchObject({ field: '/answers/1/word', detail: expect.stringContaining('"c"') });
  expect(await words()).toEqual(['']);
});

test('of two opposite answers sent at once one wins, and both people see the disagreement until it is settled', async () => {
  const { url, id, get, post, put, restart } = await humanSession();
  const { socket, heard } = await connectSocket(url);
  await socket.emitWithAck('watch', { sessionId: id });
  const replies = await Promise.all([
    post('/answers', { answers: [answer('a', true)], by: 'Ann' }),
    post('/answers', { answers: [answer('a', false)], by: 'Bob' }),
  ]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
  await expect.poll(() => heard('disagreements')).toHaveLength(1);

  await restart();
  const [disagreement] = (await get('/disagreements')).disagreements;
  expect([disagreement.by, disagreement.earlier.by].sort()).toEqual(['Ann', 'Bob']);
  await put({ answers: [answer('a', disagreement.accepted)], by: 'Cy' });
  expect((await get('/disagreements')).disagreements).toEqual([]);
  expect((await get('/answers')).answers).toMatchObject([
    { by: 'Cy', replaces: { by: disagreement.earlier.by } },
  ]);
});

test('a verdict must be on the open round, and must not contradict an answer', async () => {
  const { api, id, post } = await humanSession({ examples: [answer('ab', true)] });
  const { question, asked } = await teach(api, id, secondLastIsA, isEquivalence);
  const { round, hypothesis, samples } = question;
  for (const word of samples.accepted) expect(modelAccepts(hypothesis, word)).toBe(true);
  for (const word of samples.rejected) expect(modelAccepts(hypothesis, word)).toBe(false);
  expect(samples.rejected.length).toBeGreaterThan(0);
  expect(asked).not.toContain('ab');

  const stale = { status: 409, code: 'stale-round' };
  expect((await post('/verdict', { round: round + 1, approve: true })).body).toMatchObject(stale);
  const other = { ...hypothesis, initial: [] };
  expect((await post('/verdict', { round, approve: true, hypothesis: other })).body).toMatchObject(stale);
  const contradiction = await post('/verdict', { round, counterexample: ['a', 'b'] }).expect(409);
  expect(contradiction.body.conflicts).toMatchObject([answer('ab', true)]);
  await post('/verdict', { round }).expect(400);
  await post('/verdict', { round, approve: true, counterexample: [] }).expect(400);
  await post('/verdict', { round, approve: true, hypothesis }).expect(200);
  await post('/verdict', { round, approve: true }).expect(409);
});

test('a wrong answer is pointed out, and correcting it after approval leads to the right model', async () => {
  const { api, id, get, put } = await humanSession({ examples: [answer('abba', true)] });
  const erring = (word) => secondLastIsA(word) !== (word.join('') === 'abba');
  await teach(api, id, erring);
  expect((await get('')).result.model.states).toBeGreaterThan(3);
  expect((await get('/suspects')).suspects[0]).toMatchObject(answer('abba', true));

  await put({ answers: [answer('abba', false)] });
  expect((await get('')).result).toBeUndefined();
  await teach(api, id);
  const { result, progress } = await get('');
  expect(mistakeOf(result.model, secondLastIsA)).toBeUndefined();
  const { rounds } = await get('/rounds');
  expect(rounds).toHaveLength(progress.round);
  expect(mistakeOf(rounds.at(-1).hypothesis, secondLastIsA)).toBeUndefined();
});

test("undo walks back through one person's answers, corrections and approval", async () => {
  const { api, id, get, post, put, words } = await humanSession();
  await post('/answers', { answers: [answer('', false)], by: 'Ann' });
  await post('/answers', { answers: [answer('b', false)], by: 'Bob' });
  await put({ answers: [answer('', true)], by: 'Ann' });
  await post('/answers/undo', { by: 'Ann' }).expect(200);
  expect((await get('/answers?q=ε')).answers).toMatchObject([answer('', false)]);
  const { question } = (await post('/answers/undo', { by: 'Ann' }).expect(200)).body;
  expect(question.words).toContainEqual([]);
  await post('/answers/undo', { by: 'Ann' }).expect(409);
  await post('/answers/withdraw', { words: [['b']] }).expect(200);
  expect(await words()).toEqual([]);

  await teach(api, id);
  expect((await post('/answers/undo')).body).toMatchObject({ changed: 0, question: { kind: 'equivalence' } });
});

test('a rule answers for the person until it is withdrawn', async () => {
  const rule = { kind: 'prefix', word: ['b'], accepted: false };
  const { api, id, path, get, post } = await humanSession({ rules: [rule], algorithm: 'nl' });
  const { asked } = await teach(api, id, (word) => word[0] === 'a');
  expect(asked.filter((word) => word.startsWith('b'))).toEqual([]);

  const { rules } = await get('/rules');
  const refused = await post('/answers', { answers: [answer('bb', true)] }).expect(409);
  expect(refused.body.conflicts[0].rule).toEqual(rules[0]);
  const broken = await post('/rules', { kind: 'regex', pattern: 'a+', accepted: false }).expect(409);
  expect(broken.body.conflicts).toContainEqual(expect.objectContaining(answer('a', true)));
  await post('/rules', { kind: 'regex', pattern: '(', accepted: false }).expect(400);

  const { question } = (await api.delete(`${path}/rules/${rules[0].id}`).expect(200)).body;
  expect(question.words).toContainEqual(['b']);
  await api.delete(`${path}/rules/${rules[0].id}`).expect(404);
});

test('answers are paged and searched, and pass through CSV unchanged', async () => {
  const examples = [answer('bab', true), answer('ab', true), answer('', false), answer('bb', false)];
  const { api, path, create, get, words } = await humanSession({ examples });
  expect(await get('/answers?offset=1&limit=2')).toMatchObject({ total: 4, answers: examples.slice(1, 3) });
  expect(await words('?q=ab')).toEqual(['ab', 'bab']);
  expect(await words('?accepted=false&order=newest')).toEqual(['bb', '']);

  const { text } = await api.get(`${path}/answers/export`).expect('Content-Type', /text\/csv/);
  const copy = `/api/sessions/${(await create(HUMAN)).id}/answers`;
  await api.post(`${copy}/import`).type('text/csv').send(Buffer.from(text, 'utf16le')).expect(200);
  expect((await api.get(copy)).body.answers).toMatchObject(examples);
  const opposite = 'word,accepted\nab,no\n';
  await api.post(`${copy}/import`).send({ text: opposite }).expect(409);
  expect((await api.post(`${copy}/import`).send({ text: opposite, overwrite: true })).body.changed).toBe(1);
  expect((await api.post(`${copy}/import`).send({ text: '' })).body.notices).toEqual([
    expect.stringContaining('no words'),
  ]);
  expect((await api.post(`${copy}/import`).send({ text: 'ab\nba\n' })).body.field).toBe('/text');
});

test('only a human session that is not paused takes answers', async () => {
  const { api, create, get, post } = await humanSession();
  const body = { answers: [answer('', false)] };
  await post('/pause').expect(200);
  expect(await get('/questions')).toEqual({ kind: 'none' });
  await post('/answers', body).expect(409);
  expect((await post('/resume')).body.status).toBe('waiting');
  await post('/answers', body).expect(200);

  const { id } = await create({ teacher: { type: 'regex', pattern: 'a' } });
  await api.post(`/api/sessions/${id}/answers`).send(body).expect(409);
});

test('a long log still catches contradictions, and its question still follows the answers', async () => {
  const { api, id, get, post, restart } = await humanSession();
  const truthful = (word) => ({ word, accepted: secondLastIsA(word) });
  const long = allWords(['a', 'b'], 11).filter((word) => word.length === 11);
  await post('/answers', { answers: long.map(truthful) }).expect(200);
  const { question } = await teach(api, id, secondLastIsA, isEquivalence);
  expect(mistakeOf(question.hypothesis, secondLastIsA)).toBeUndefined();

  const [sample] = question.samples.accepted;
  const agreeing = (await post('/answers', { answers: [truthful(sample)] }).expect(200)).body.question;
  expect(agreeing).toMatchObject({ round: question.round, hypothesis: question.hypothesis });
  expect(agreeing.samples.accepted).not.toContainEqual(sample);
  await post('/answers', { answers: [{ word: sample, accepted: false }] }).expect(409);
  await restart();
  expect(await get('/questions')).toEqual(agreeing);

  const exception = agreeing.samples.rejected[0].join('');
  await post('/answers', { answers: [answer(exception, true)] }).expect(200);
  const truth = (word) => secondLastIsA(word) || word.join('') === exception;
  const later = await teach(api, id, truth, isEquivalence);
  expect(modelAccepts(later.question.hypothesis, [...exception])).toBe(true);
  expect(new Set(later.asked).size).toBe(later.asked.length);
});
