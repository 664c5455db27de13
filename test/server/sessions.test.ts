import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { readAutomaton } from '../../formats/read.js';
import { WRITE_FORMATS } from '../../formats/write.js';
import { modelAccepts, readTarget, targets } from '../support/automata.js';
import { connectSocket, startTestServer } from '../support/server.js';
import { startBlackBox } from './black-box.js';
import { HUMAN, mistakeOf, secondLastIsA } from './person.js';

const regex = (pattern: string) => ({ teacher: { type: 'regex', pattern } });

test('a regex is learned, and its rounds, table and model can be read as OpenAPI describes', async () => {
  const { api, create, settled } = await startTestServer();
  const { id } = await create({ ...regex('(a|b)*a(a|b)'), algorithm: 'nl' });
  const { status, result } = await settled(id);
  expect({ status, ...result }).toMatchObject({
    status: 'done',
    verdict: { kind: 'exact' },
    model: { states: 3 },
  });
  expect(mistakeOf(result.model, secondLastIsA)).toBeUndefined();

  const { paths, components } = (await api.get('/api/openapi.json')).body;
  const get = async (tail: string) => {
    const path = `/api/sessions/{id}${tail}`;
    const { body } = await api.get(path.replace('{id}', id).replace('{n}', '2')).expect(200);
    const { schema } = paths[path].get.responses[200].content['application/json'];
    const ajv = new Ajv({ strict: false });
    expect(ajv.validate({ ...schema, components }, body), `${path}: ${ajv.errorsText()}`).toBe(true);
    return body;
  };
  for (const tail of ['', '/questions', '/answers', '/export']) await get(tail);
  expect(await get('/model')).toEqual(result.model);

  const { rounds } = await get('/rounds');
  expect(rounds).toHaveLength(result.stats.equivalenceQueries);
  expect(await get('/rounds/{n}')).toEqual(rounds[1]);
  for (const { hypothesis, counterexample } of rounds) {
    expect(counterexample).toEqual(mistakeOf(hypothesis, secondLastIsA) ?? null);
  }
  const { rows, suffixes } = await get('/rounds/{n}/table');
  for (const { prefix, cells } of rows) {
    expect(cells).toEqual(suffixes.map((suffix) => secondLastIsA([...prefix, ...suffix])));
  }
  for (const n of ['0', '99', 'x']) await api.get(`/api/sessions/${id}/rounds/${n}`).expect(404);

  for (const format of WRITE_FORMATS) await api.get(`/api/sessions/${id}/model?format=${format}`).expect(200);
  const dot = await api.get(`/api/sessions/${id}/model?format=dot`);
  expect((await readAutomaton(dot.text)).nfa.transitionCount).toBe(result.model.transitions.length);
});

test('an automaton gives its canonical RFA, its rounds are announced, and unasked cells are null', async () => {
  const { url, api, create, settled } = await startTestServer();
  const teacher = { type: 'automaton', automaton: readTarget('dfa-1') };
  const { id } = await create({ teacher, maxQueries: 1 });
  await settled(id);
  const { socket, heard } = await connectSocket(url);
  await socket.emitWithAck('watch', { sessionId: id });
  await api.post(`/api/sessions/${id}/resume`).send({ maxQueries: 100_000 }).expect(200);

  const { result, progress } = await settled(id);
  expect(result.model.states).toBe(targets.find((target) => target.name === 'dfa-1').canonicalStates);
  await expect
    .poll(() => heard('round').map(({ round }) => round))
    .toHaveLength(result.stats.equivalenceQueries);
  const { rows, suffixes } = (await api.get(`/api/sessions/${id}/rounds/${progress.round}/table`)).body;
  const { answers } = (await api.get(`/api/sessions/${id}/answers?limit=1000`)).body;
  const asked = new Set(answers.map(({ word }) => word.join('')));
  const expected = (word) => (asked.has(word.join('')) ? modelAccepts(teacher.automaton, word) : null);
  for (const { prefix, cells } of rows)
    expect(cells).toEqual(suffixes.map((suffix) => expected([...prefix, ...suffix])));
  expect(rows.flatMap(({ cells }) => cells)).toContain(null);
});

test('bad requests get a problem that names the cause and its field', async () => {
  const { api } = await startTestServer({ limits: { bodyMb: 1 } });
  const automaton = { alphabet: ['a'], states: 1, initial: [0], accepting: [], transitions: [[0, 'a', 4]] };
  const cases = [
    [{}, '/teacher', /missing/],
    [{ teacher: { type: 'oracle' } }, '/teacher/type', /regex/],
    [regex('a(b'), '/teacher/pattern', /group/i],
    [{ ...regex('a'), algoritm: 'nl' }, '/algoritm', /not a known field/],
    [{ ...regex('a'), maxStates: 'many' }, '/maxStates', /whole number/],
    [{ teacher: { type: 'automaton', automaton } }, '/teacher/automaton/transitions/0', /4/],
    [{ teacher: { type: 'human' } }, '/alphabet', /alphabet/],
    [{ ...HUMAN, examples: ['ab', 'ac'] }, '/examples/1', /"c"/],
    [{ ...HUMAN, rules: [{ kind: 'prefix', word: ['c'], accepted: true }] }, '/rules/0/word', /"c"/],
  ] as const;
  for (const [body, field, detail] of cases) {
    const reply = await api
      .post('/api/sessions')
      .send(body)
      .expect(400)
      .expect('Content-Type', /problem\+json/);
    expect(reply.body.field).toContain(field);
    expect(reply.body.detail).toMatch(detail);
  }

  const raw = (text: string, type = 'json') => api.post('/api/sessions').type(type).send(text);
  expect((await raw('{"teacher":').expect(400)).body.detail).toMatch(/not valid JSON/);
  expect((await raw('['.repeat(100_000) + ']'.repeat(100_000)).expect(400)).body.detail).toMatch(/nested/);
  expect((await raw(JSON.stringify(regex('a'.repeat(2 ** 20)))).expect(413)).body.detail).toMatch(/1 MB/);
  await raw('null').expect(400);
  await raw(JSON.stringify(HUMAN), 'text').expect(415);
  await api.get('/api/sessions?limit=0').expect(400);
  await api.get('/api/sessions/%E0%A4').expect(400);
  await api.get('/api/sessions/..%2F..').expect(404);
  await api
    .get('/api/nothing')
    .expect(404)
    .expect('Content-Type', /problem\+json/);
  await api.put('/api/sessions').expect(405).expect('Allow', 'POST, GET');
  expect((await api.get('/api/sessions')).body.total).toBe(0);
});

test('sessions are listed newest first, in pages, up to a limit', async () => {
  const { api, create, restart } = await startTestServer({ limits: { sessions: 3 } });
  const ids = [];
  for (const name of ['one', 'two', 'three']) ids.push((await create({ ...HUMAN, name })).id);
  await api.post('/api/sessions').send(HUMAN).expect(429);
  await api.post(`/api/sessions/${ids[0]}/pause`);
  await api.delete(`/api/sessions/${ids[1]}`).expect(204);
  await restart();

  const names = async (query: string) =>
    (await api.get(`/api/sessions${query}`)).body.sessions.map(({ name }) => name);
  expect(await names('')).toEqual(['three', 'one']);
  expect(await names('?offset=1&limit=1')).toEqual(['one']);
  expect(await names('?status=waiting')).toEqual(['three']);
  await api.get(`/api/sessions/${ids[1]}`).expect(404);
});

test.each(['a pause', 'a restart', 'a fault'])(
  'after %s a black box is asked only 32 stored words again',
  async (break_) => {
    const { api, create, read, settled, restart } = await startTestServer();
    const box = await startBlackBox();
    box.stallAfter = 80;
    const { id } = await create({ ...box.session, retries: 0, timeoutMs: 100_000 });
    const path = `/api/sessions/${id}`;
    await expect.poll(async () => box.stalled > 0 && (await read(id)).progress.queries > 40).toBe(true);
    const recover = () => Object.assign(box, { stallAfter: Infinity, status: 200, asked: [] });

    let stored;
    const readStored = async () => (stored = (await api.get(`${path}/answers?limit=1000`)).body.answers);
    if (break_ === 'a restart') {
      await readStored();
      await restart(recover);
    } else {
      expect((await api.post(`${path}/pause`)).body.status).toBe('paused');
      if (break_ === 'a fault') {
        box.status = 503;
        await api.post(`${path}/resume`);
        expect(await settled(id)).toMatchObject({ status: 'failed', error: expect.stringContaining('503') });
      }
      await readStored();
      recover();
      await api.post(`${path}/resume`).expect(200);
    }

    const { result, error } = await settled(id);
    expect(error).toBeUndefined();
    expect(mistakeOf(result.model, secondLastIsA)).toBeUndefined();
    expect(stored.length).toBeGreaterThan(32);
    expect(stored.filter(({ word }) => box.asked.includes(word.join(''))).length).toBeLessThanOrEqual(32);
    expect((await api.get(`${path}/rounds`)).body.total).toBe(result.stats.equivalenceQueries);
    await api.post(`${path}/resume`).expect(409);
    await api.post(`${path}/pause`).expect(409);
  },
);

test('a session at its limit keeps its unfinished hypothesis, and goes on with a higher one', async () => {
  const { api, create, settled } = await startTestServer();
  const { id } = await create({ ...regex('a{9}|b'), maxStates: 4 });
  const failed = await settled(id);
  expect(failed).toMatchObject({ status: 'failed', result: { verdict: { kind: 'unfinished' } } });
  expect((await api.get(`/api/sessions/${id}/model`)).body).toEqual(failed.result.model);

  await api.post(`/api/sessions/${id}/resume`).send(regex('b')).expect(400);
  await api.post(`/api/sessions/${id}/resume`).send({ maxStates: 50 }).expect(200);
  expect(await settled(id)).toMatchObject({ status: 'done', settings: { maxStates: 50 } });
});

test('one word can be tried on a system', async () => {
  const { api } = await startTestServer();
  const box = await startBlackBox();
  const attempt = (text: string) =>
    api
      .post('/api/teachers/try')
      .send({ teacher: box.session.teacher, alphabet: ['a', 'b'], word: [...text] });
  expect([(await attempt('ab')).body.accepted, (await attempt('ba')).body.accepted]).toEqual([true, false]);
  expect((await attempt('c').expect(400)).body.field).toBe('/word');
  box.status = 500;
  expect((await attempt('ab').expect(502)).body.detail).toContain('500');
});
