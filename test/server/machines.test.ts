import { expect, test } from 'vitest';
import { accepts } from '../../library/accepts.js';
import { serveSystem, wordIn } from '../support/black-boxes.js';
import { startTestServer } from '../support/server.js';
import { baselineAt } from './baselines/support.js';

const shopOf = (paid: string) => ({
  format: 'residua-machine/1',
  kind: 'mealy',
  alphabet: ['login', 'pay'],
  states: 2,
  initial: 0,
  transitions: [
    [0, 'login', '200', 1],
    [0, 'pay', '401', 0],
    [1, 'login', '200', 1],
    [1, 'pay', paid, 1],
  ],
});

async function startShop() {
  const shop = { paid: 201, signedIn: false };
  const { url } = await serveSystem(({ url }) => {
    if (url === '/pay') return shop.signedIn ? shop.paid : 401;
    shop.signedIn = url === '/login';
    return 200;
  });
  const steps = { login: 'POST /login', pay: 'POST /pay' };
  return Object.assign(shop, { teacher: { type: 'steps', url, reset: 'POST /reset', steps } });
}

test('a session learns a Mealy machine, shows its history, and travels whole', async () => {
  const { api, create, settled, restart } = await startTestServer();
  const { teacher } = await startShop();
  const { id, outputs } = await create({ teacher, outputs: true, tests: 20, maxQueries: 2 });
  const path = `/api/sessions/${id}`;
  expect([outputs, (await settled(id)).status]).toEqual(['mealy', 'failed']);
  await restart();
  await api.post(`${path}/resume`).send({ maxQueries: 1000 }).expect(200);
  const { result, progress } = await settled(id);
  expect([result.machine, result.model, progress.states]).toEqual([shopOf('201'), undefined, 2]);

  const get = async (rest: string) => (await api.get(path + rest).expect(200)).body;
  expect((await get(`/rounds/${progress.round}`)).hypothesis).toEqual(result.machine);
  expect((await get(`/rounds/${progress.round}/table`)).rows.flatMap(({ cells }) => cells)).toContain('401');
  const { answers } = await get('/answers?output=201');
  expect(new Set(answers.map(({ word, output }) => `${word.at(-1)} ${output.at(-1)}`))).toEqual(
    new Set(['pay 201']),
  );
  expect((await api.get(`${path}/answers/export`)).text).toMatch(/output[^]*201/);
  expect(await get('/model')).toEqual(result.machine);
  const refused = await get('/model?select=401');
  expect(['pay pay', 'login pay'].map((word) => accepts(refused, word))).toEqual([true, false]);

  const file = await get('/export');
  expect((await api.post('/api/sessions/import').send(file).expect(201)).body).toMatchObject({ result });
  delete file.answers[0].output;
  expect((await api.post('/api/sessions/import').send(file).expect(400)).body.field).toBe('/answers/0');
});

test("a validator's outputs are learned over text, and listed with their regexes", async () => {
  const { api, create, settled } = await startTestServer();
  const { url } = await serveSystem((request) => {
    const word = wordIn(request);
    const code = /\D/.test(word) ? 'not_digits' : word.length < 2 ? 'too_short' : undefined;
    return { status: code ? 422 : 200, body: { code } };
  });
  const teacher = { type: 'request', request: `${url}/?w={word}`, output: ['status', { json: 'code' }] };
  const trial = await api.post('/api/teachers/try').send({ teacher, word: '1' });
  expect(trial.body.output).toBe('422 too_short');
  const { id, error } = await settled((await create({ teacher, examples: ['12'], tests: 300 })).id);
  expect(error).toBeUndefined();
  const { outputs } = (await api.get(`/api/sessions/${id}/outputs`).expect(200)).body;
  const outputOf = (word: string) =>
    outputs.filter(({ regex }) => new RegExp(`^(?:${regex.replace(/^\/|\/u$/g, '')})$`, 'u').test(word));
  expect(['', '7', '987', '1a'].flatMap(outputOf).map(({ output }) => output)).toEqual([
    '422 too_short',
    '422 too_short',
    '200',
    '422 not_digits',
  ]);
});

test('a baseline of a machine tells its webhook of a changed status, and takes it as a version', async () => {
  const [{ api }, shop, hook] = await Promise.all([startTestServer(), startShop(), serveSystem(() => 204)]);
  const body = { model: shopOf('201'), teacher: shop.teacher, webhook: hook.url, tests: 20 };
  const { id } = (await api.post('/api/baselines').send(body).expect(201)).body;
  const { check, path, get } = baselineAt(api, id);
  expect((await check()).status).toBe('same');
  shop.paid = 200;
  const witnesses = [{ word: ['login', 'pay'], model: '201', system: '200' }];
  expect(await check()).toMatchObject({ status: 'drift', result: { witnesses }, system: shopOf('200') });
  expect(JSON.parse(hook.heard[0].body).text).toContain('after `login pay`: was 201, is 200');
  await api.post(`${path}/accept`).expect(200);
  expect([await get('/model'), await get('/model?version=1')]).toEqual([shopOf('200'), shopOf('201')]);
});

test('the tools take machines', async () => {
  const { api } = await startTestServer();
  const machine = shopOf('201');
  const post = (route: string, body: object) => api.post(`/api/${route}`).send(body);
  expect((await post('run', { machine, words: ['login pay', ['pay']] })).body).toEqual({
    outputs: ['201', '401'],
  });
  expect((await post('run', { machine, words: ['pay', 'steal'] })).body).toMatchObject({ field: '/words/1' });
  expect((await post('diff', { left: machine, right: shopOf('200') })).body.witnesses).toEqual([
    { word: ['login', 'pay'], left: '201', right: '200' },
  ]);
  expect((await post('subset', { left: machine, right: shopOf('200') })).body.witness).toEqual([
    'login/200',
    'pay/201',
  ]);
  expect((await post('outputs', { machine })).body.outputs[1]).toMatchObject({
    output: '201',
    example: ['login', 'pay'],
  });
  const drawn = { text: 'digraph { __start0 -> s0; s0 -> s1 [label="a/x"]; s1 -> s1 [label="a/y"] }' };
  expect((await post('transform', { automaton: drawn, select: 'x', to: 'regex' })).text).toBe('a\n');
  expect((await post('transform', { automaton: machine, select: '500' })).body).toMatchObject({
    field: '/select',
  });
  expect((await post('transform', { automaton: machine, transform: 'dfa' })).status).toBe(400);
});
