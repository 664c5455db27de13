import { appendFileSync, existsSync, mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../../server/server.js';
import { Batcher } from '../../server/storage/batcher.js';
import { SyncedFile } from '../../server/storage/document.js';
import { Log } from '../../server/storage/log.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { startBlackBox } from './black-box.js';
import { answer, HUMAN } from './person.js';

/** Makes every append write half of its bytes and then fail, until the mock is restored. */
async function fillDisk() {
  const handle = await open(import.meta.filename);
  await handle.close();
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'appendFile').mockImplementation(async function (data) {
    await this.write(data.subarray(0, data.length / 2));
    throw new Error('ENOSPC: no space left on device');
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('a log that is cut at any byte reads as its whole lines, and takes more', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  const records = ['é\n€', { long: '𝒜' }, 3];
  await new Log(path, 'test/1').append(records);
  const whole = readFileSync(path);
  for (let length = 0; length <= whole.length; length++) {
    const kept = whole.subarray(0, length);
    writeFileSync(path, kept);
    const expected = records.slice(0, Math.max(0, kept.filter((byte) => byte === 10).length - 1));
    const log = new Log(path, 'test/1');
    expect(await log.read()).toEqual(expected);
    await log.append(['next']);
    expect(await log.read()).toEqual([...expected, 'next']);
  }
});

test('a log handles lines longer than its reads, and refuses damage and other formats', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  const records = ['€'.repeat(70_000), 'short', 'é'.repeat(70_000)];
  await new Log(path, 'test/1').append(records);
  appendFileSync(path, 'x'.repeat(200_000));
  const log = new Log(path, 'test/1');
  await log.keepFirst(2);
  await log.append([1]);
  expect(await log.read()).toEqual([...records.slice(0, 2), 1]);

  await expect(new Log(path, 'test/2').read()).rejects.toThrow(/format is test\/1/);
  appendFileSync(path, '{\n2\n');
  await expect(log.read()).rejects.toThrow(/damaged.*line 5/);
});

test('a missing document is damage, unless its whole folder has been deleted', async () => {
  const read = (path: string) =>
    new SyncedFile(join(scratchFolder(), path), { format: 'test/1', check: Object }).readExisting();
  await expect(read('plan.json')).rejects.toThrow(/damaged.*missing/);
  await expect(read('deleted/plan.json')).rejects.toMatchObject({ status: 404 });
});

test('what gathers during a write shares the next one, and nothing is written after a failure', async () => {
  const batches = [];
  const batcher = new Batcher(async (batch) => {
    if (batches.push(batch) === 1) for (const item of [3, 4, 5, 6]) batcher.add(item);
    if (batch.includes(7)) throw new Error('full');
  }, 3);
  for (const item of [1, 2]) batcher.add(item);
  await batcher.flush();
  for (const item of [7, 8]) {
    batcher.add(item);
    await expect(batcher.flush()).rejects.toThrow('full');
  }
  await expect(batcher.settle()).rejects.toThrow('full');
  expect(batches).toEqual([[1, 2], [3, 4, 5], [6], [7]]);
});

test('on a full disk an answer is refused and a session fails, and both can be taken up again', async () => {
  const { api, create, settled } = await startTestServer();
  const path = `/api/sessions/${(await create(HUMAN)).id}/answers`;
  await api
    .post(path)
    .send({ answers: [answer('', false)] })
    .expect(200);
  const disk = await fillDisk();
  const more = { answers: ['a', 'b', 'aa', 'ba'].map((text) => answer(text, text === 'aa')) };
  expect((await api.post(path).send(more).expect(507)).body.detail).toMatch(/no space left/);
  expect((await api.get(path)).body.total).toBe(1);
  const { id } = await create({ teacher: { type: 'regex', pattern: 'ab*' } });
  expect(await settled(id)).toMatchObject({
    status: 'failed',
    error: expect.stringMatching(/no space left/),
  });

  disk.mockRestore();
  expect((await api.post(path).send(more).expect(200)).body.changed).toBe(4);
  await api.post(`/api/sessions/${id}/resume`).expect(200);
  expect((await settled(id)).status).toBe('done');
});

test('a pause that cannot be stored leaves a failed session, which can be resumed', async () => {
  const [{ api, data, create, read, settled }, box] = [await startTestServer(), await startBlackBox()];
  box.stallAfter = 0;
  const { id } = await create(box.session);
  const obstacle = join(data, 'sessions', id, 'session.json.draft');
  mkdirSync(obstacle);
  await api.post(`/api/sessions/${id}/pause`).expect(507);
  expect(await read(id)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('could not write'),
  });

  rmdirSync(obstacle);
  box.stallAfter = Infinity;
  await api.post(`/api/sessions/${id}/resume`).expect(200);
  expect((await settled(id)).status).toBe('done');
});

test('a damaged session is reported and kept, and a crash between answer and question is made good', async () => {
  const { api, data, create, restart } = await startTestServer();
  const [torn, newer, behind] = [await create(HUMAN), await create(HUMAN), await create(HUMAN)];
  const garbled = await create({ ...HUMAN, examples: [answer('a', true)] });
  const fileOf = ({ id }, name: string) => join(data, 'sessions', id, name);
  const fact = JSON.stringify({ ...answer('', false), origin: 'membership', time: 1 });
  await restart(() => {
    writeFileSync(fileOf(torn, 'session.json'), '{"format":');
    writeFileSync(fileOf(garbled, 'answers.jsonl'), 'garbage');
    writeFileSync(fileOf(newer, 'plan.json'), '{"format":"residua-plan/99"}');
    writeFileSync(fileOf(behind, 'answers.jsonl'), `{"format":"residua-answers/1"}\n${fact}\n{"word":["a`);
  });

  const { sessions, damaged } = (await api.get('/api/sessions')).body;
  expect(sessions.map(({ id }) => id)).toEqual([behind.id]);
  expect(damaged).toContainEqual({ id: torn.id, error: expect.stringMatching(/session.json is damaged/) });
  expect(damaged).toContainEqual({ id: newer.id, error: expect.stringMatching(/residua-plan\/99/) });
  expect(damaged).toContainEqual({
    id: garbled.id,
    error: expect.stringMatching(/answers.jsonl is damaged/),
  });
  expect(readFileSync(fileOf(torn, 'session.json'), 'utf8')).toBe('{"format":');
  await api.delete(`/api/sessions/${torn.id}`).expect(204);
  expect(existsSync(fileOf(torn, ''))).toBe(false);

  const path = `/api/sessions/${behind.id}`;
  expect((await api.get(`${path}/questions`)).body.words ?? []).not.toContainEqual([]);
  expect((await api.get(path)).body).toMatchObject({ status: 'waiting', progress: { queries: 1 } });
  await api
    .post(`${path}/answers`)
    .send({ answers: [answer('a', false)] })
    .expect(200);
  expect((await api.get(`${path}/answers`)).body.answers).toMatchObject([
    answer('', false),
    answer('a', false),
  ]);
});

test('a data folder serves one server at a time, and a start that fails lets go of it', async () => {
  const { url, data } = await startTestServer();
  await expect(startServer({ port: 0, data })).rejects.toThrow(/in use by another/);
  const other = scratchFolder();
  await expect(startServer({ port: Number(new URL(url).port), data: other })).rejects.toThrow(
    /port is in use/,
  );
  await startTestServer({ data: other });
});
