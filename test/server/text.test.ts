import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accepts } from '../../library/accepts.js';
import { byStatus, serveSystem, wordIn } from '../support/black-boxes.js';
import { startTestServer } from '../support/server.js';
import { baselineAt } from './baselines/support.js';

const PROBES = ['', '1', '77', '08', '9x', '3y', '5xx', 'x', '4-', '١'];

async function validator(pattern: RegExp) {
  const box = { pattern };
  const system = await serveSystem(({ body }) => ({
    body: { answers: JSON.parse(body).words.map((word: string[]) => box.pattern.test(word.join(''))) },
  }));
  const asked = () => system.heard.flatMap(({ body }) => JSON.parse(body).words.map((word) => word.join('')));
  return Object.assign(box, { asked, teacher: { type: 'http', url: system.url } });
}

const expectModelOf = (model, pattern: RegExp) =>
  expect(PROBES.filter((word) => accepts(model, word))).toEqual(PROBES.filter((word) => pattern.test(word)));

test('a session with no alphabet learns text, goes on after a stop, and travels whole', async () => {
  const { api, data, create, settled, restart } = await startTestServer();
  const { teacher, pattern, asked } = await validator(/^[1-9]\d*x?$/);
  const { id, ...created } = await create({ teacher, examples: ['12'], hints: ['"7x"'], maxQueries: 40 });
  expect(created).toMatchObject({ name: 'Text like 12', text: true, alphabet: [] });
  const path = `/api/sessions/${id}`;
  expect((await settled(id)).error).toContain('40 queries');
  await restart();
  await api.post(`${path}/resume`).send({ maxQueries: 100_000 }).expect(200);
  const { result, progress } = await settled(id);
  expectModelOf(result.model, pattern);
  expect(asked().length - new Set(asked()).size).toBeLessThan(asked().length / 4);
  expect(JSON.parse(readFileSync(join(data, 'sessions', id, 'plan.json'), 'utf8')).format).toBe(
    'residua-plan/2',
  );

  const { rounds } = (await api.get(`${path}/rounds`)).body;
  expect(rounds).toHaveLength(progress.round);
  expect(new Set(rounds.map(({ hypothesis }) => hypothesis.alphabet.length)).size).toBeGreaterThan(1);
  expectModelOf(rounds.at(-1).hypothesis, pattern);
  const table = (await api.get(`${path}/rounds/${rounds.length}/table`)).body;
  const cells = table.rows.flatMap(({ prefix, cells }) =>
    cells.flatMap((cell, at) =>
      cell === null ? [] : [cell === pattern.test([...prefix, ...table.suffixes[at]].join(''))],
    ),
  );
  expect(new Set(cells)).toEqual(new Set([true]));
  expect((await api.get(`${path}/answers?q=12&limit=1`)).body.answers).toMatchObject([{ word: ['1', '2'] }]);

  const file = (await api.get(`${path}/export`)).body;
  expect(file.format).toBe('residua-export/2');
  const copy = (await api.post('/api/sessions/import').send(file).expect(201)).body;
  expect(copy).toMatchObject({ text: true, result });
  expect((await api.get(`/api/sessions/${copy.id}/rounds`)).body.rounds).toEqual(rounds);
});

test('a session that stops at a character goes on within fewer', async () => {
  const { api, create, settled } = await startTestServer();
  const system = await serveSystem((request) =>
    /[^0-9xy]/.test(wordIn(request)) ? 500 : /^\d+$/.test(wordIn(request)) ? 200 : 422,
  );
  const { id } = await create({
    teacher: byStatus(`${system.url}/?w={word}`),
    examples: ['1'],
    retries: 0,
    tests: 300,
  });
  expect((await settled(id)).error).toContain('replied 500');
  await api.post(`/api/sessions/${id}/resume`).send({ within: '[0-9xy]' }).expect(200);
  const { error, result } = await settled(id);
  expect(error).toBeUndefined();
  expectModelOf(result.model, /^\d+$/);
});

test('a baseline of text keeps its classes through drift', async () => {
  const { api, create, settled } = await startTestServer();
  const system = await validator(/^\d+$/);
  const session = await settled((await create({ teacher: system.teacher, examples: ['12'] })).id);
  const { id } = (await api.post('/api/baselines').send({ sessionId: session.id }).expect(201)).body;
  const { check, path } = baselineAt(api, id);
  expect((await check()).status).toBe('same');
  system.pattern = /^[1-9]\d*$/;
  expect(await check()).toMatchObject({ status: 'drift', result: { same: false } });
  const { model } = (await api.post(`${path}/accept`).expect(200)).body;
  expectModelOf(model, system.pattern);
  expect(Object.values(model.classes)).toContain('[1-9]');
});

test('the tools and exports honour a limit on length', async () => {
  const { api, create } = await startTestServer();
  const left = {
    alphabet: ['a'],
    maxLength: 3,
    states: 1,
    initial: [0],
    accepting: [0],
    transitions: [[0, 'a', 0]],
  };
  const post = async (route: string, body: object) =>
    (await api.post(`/api/${route}`).send(body).expect(200)).body;
  expect(await post('diff', { left, right: { pattern: 'a*' } })).toMatchObject({ onlyRight: [...'aaaa'] });
  expect(await post('subset', { left, right: { pattern: 'a{0,3}' } })).toMatchObject({ included: true });
  const { id } = await create({ teacher: { type: 'automaton', automaton: left } });
  expect((await api.get(`/api/sessions/${id}/export`)).body.format).toBe('residua-export/2');
  const dfa = await post('transform', { transform: 'dfa', automaton: left });
  expect(['aaa', 'aaaa'].map((word) => accepts(dfa, word))).toEqual([true, false]);
});
