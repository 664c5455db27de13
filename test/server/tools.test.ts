import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTarget } from '../support/automata.js';
import { startTestServer } from '../support/server.js';

const example = (name: string) => readFileSync(`examples/checks/${name}`, 'utf8');

test('transform, subset and diff take every kind of operand', async () => {
  const { api } = await startTestServer();
  const post = (path: string, body: object) => api.post(`/api/${path}`).send(body).expect(200);

  const rfa = await post('transform', { transform: 'canonical', automaton: readTarget('scale/tail-20') });
  expect(rfa.body.states).toBe(22);
  const dot = await post('transform', { transform: 'dfa', automaton: { pattern: 'ab*' }, to: 'dot' });
  expect(dot.text).toContain('digraph');

  const same = await post('diff', { left: { text: dot.text }, right: { pattern: 'a|ab+' } });
  expect(same.body.equal).toBe(true);
  const grew = await post('diff', { left: { pattern: 'a+' }, right: { pattern: 'a*' } });
  expect(grew.body).toMatchObject({ relation: 'grew', onlyLeft: null, onlyRight: [] });

  const sums = await post('subset', { left: { grammar: example('sums.cfg') }, right: { pattern: '[^+].*' } });
  expect(sums.body).toEqual({ included: true, witness: null });
  const pool = await post('subset', {
    left: { text: example('pool.json') },
    right: JSON.parse(example('balance.json')),
  });
  expect(pool.body.witness).toEqual(['acquire', 'timeout', 'release', 'release']);

  const { paths } = (await api.get('/api/openapi.json')).body;
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(['/api/transform', '/api/subset', '/api/diff']));
});

test('a file takes the options that settle it, and what its reader noticed is told', async () => {
  const { api } = await startTestServer();
  const text = 'digraph { p -> q [label="a"]; q [shape=doublecircle] }';
  const right = { pattern: String.raw`a|\z` };
  const { body } = await api
    .post('/api/diff')
    .send({ left: { text, initial: ['q'] }, right })
    .expect(200);
  expect(body.onlyLeft).toEqual([]);
  expect(body.notices).toContainEqual(expect.stringMatching(/^right: .* just the letter z/));
});

test('bad input and passed limits are refused with their cause and place', async () => {
  const { api } = await startTestServer();
  const a = { pattern: 'a' };
  const refusals = [
    ['subset', { left: { pattern: '(' }, right: a }, 400, '/left/pattern'],
    ['subset', { left: { grammar: 'S -> x' }, right: a }, 400, '/left/grammar'],
    ['subset', { left: a, right: a, method: 'guess' }, 400, '/method'],
    ['diff', { left: a, right: { text: 'what?' } }, 400, '/right/text'],
    ['diff', { left: { grammar: 'S -> ε' }, right: a }, 400, '/left'],
    ['diff', { left: { ...a, grammar: '' }, right: a }, 400, '/left'],
    ['diff', { left: { text: 'digraph {}', labels: 'guess' }, right: a }, 400, '/left/labels'],
    [
      'transform',
      { transform: 'res', automaton: { ...readTarget('tail-3'), initial: [9] } },
      400,
      '/automaton/initial/0',
    ],
    ['transform', { transform: 'dfa', automaton: readTarget('tail-9'), maxStates: 100 }, 422, undefined],
  ] as const;
  for (const [path, body, status, field] of refusals) {
    const reply = await api.post(`/api/${path}`).send(body);
    expect([reply.status, reply.body.field], reply.text).toEqual([status, field]);
  }
});
