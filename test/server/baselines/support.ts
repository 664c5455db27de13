import { expect } from 'vitest';
import { byStatus, serveSystem, wordIn } from '../../support/black-boxes.js';
import { startTestServer } from '../../support/server.js';

export const ENDS_IN_A = {
  alphabet: ['a', 'b'],
  states: 2,
  initial: [0],
  accepting: [1],
  transitions: [
    [0, 'a', 0],
    [0, 'b', 0],
    [0, 'a', 1],
  ],
};

/** An HTTP system that accepts words ending in a, until a test changes its `decide`. */
export async function changingSystem() {
  const system: { decide: (word: string) => boolean | number | Promise<boolean> } = {
    decide: (word) => word.endsWith('a'),
  };
  const { url, heard } = await serveSystem(async (request) => {
    const answer = await system.decide(wordIn(request));
    return typeof answer === 'number' ? answer : answer ? 200 : 422;
  });
  return Object.assign(system, { heard, teacher: byStatus({ url: `${url}/?w={word}` }) });
}

/** The routes of one baseline. */
export function baselineAt(api, id: string) {
  const path = `/api/baselines/${id}`;
  const get = async (rest = '') => (await api.get(path + rest).expect(200)).body;
  const ended = async (check: number) => {
    await expect.poll(async () => (await get(`/checks/${check}`)).status).not.toBe('running');
    return get(`/checks/${check}`);
  };
  const start = async () => (await api.post(`${path}/checks`).expect(202)).body.id;
  return { id, path, get, ended, start, check: async () => ended(await start()) };
}

/** A server with one baseline, of a system that the test can change. */
export async function pinned(fields = {}) {
  const [server, system] = await Promise.all([startTestServer(), changingSystem()]);
  const body = { model: ENDS_IN_A, teacher: system.teacher, tests: 60, retries: 0, ...fields };
  const reply = await server.api.post('/api/baselines').send(body);
  expect(reply.status, reply.text).toBe(201);
  return { server, api: server.api, system, ...baselineAt(server.api, reply.body.id) };
}
