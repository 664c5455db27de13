import { describe, expect, test } from 'vitest';
import { ask, byStatus, open, serveSystem, wordIn } from '../support/black-boxes.js';

const untrusted = { allowHosts: [] };
const alphabet = ['a', 'b'];

describe('a teacher from the API', () => {
  test.each([
    { type: 'command', argv: ['true'] },
    { type: 'lines', argv: ['cat'] },
    { type: 'module', path: 'teacher.mjs' },
    { type: 'queue', queue: 'q', redis: 'redis://' },
  ] as const)('cannot be a $type', async (description) => {
    const refusal = { field: '/teacher/type', message: expect.stringContaining('named') };
    await expect(open(description, { untrusted })).rejects.toMatchObject(refusal);
  });

  test('can name a command of the operator', async () => {
    const named = { short: { type: 'command', argv: ['test', '{word}', '=', 'ab'] } };
    const teacher = await open({ type: 'named', name: 'short' }, { untrusted, named });
    expect(await ask(teacher, ['ab', 'ba'])).toEqual([true, false]);
  });

  test.each(['other', '__proto__', 'toString'])('cannot name %s', async (name) => {
    const named = { short: { type: 'regex', pattern: 'ab' } };
    await expect(open({ type: 'named', name }, { named })).rejects.toThrow(/config offers short/);
  });

  test('cannot change what the operator has fixed', async () => {
    const system = await serveSystem(() => 200);
    const named = { x: byStatus(`${system.url}/?w={word}`, { alphabet, repeat: 2 }) };
    const context = { untrusted, named, join: '--evil', repeat: 9 };
    await ask(await open({ type: 'named', name: 'x' }, context), ['ab']);
    expect(system.heard.map(wordIn)).toEqual(['ab', 'ab']);
    await expect(
      open({ type: 'named', name: 'x' }, { ...context, alphabet: ['a', '-'] }),
    ).rejects.toMatchObject({
      field: '/alphabet',
    });
  });
});

test("a run's settings take precedence over the description's", async () => {
  const system = await serveSystem(() => 200);
  const description = byStatus(`${system.url}/?w={word}`, { alphabet: ['x', 'y'], join: '-' });
  await ask(await open(description, { alphabet: undefined }), ['xy']);
  await ask(await open(description, { join: '+' }), ['ab']);
  expect(system.heard.map(wordIn)).toEqual(['x-y', 'a+b']);
});

test('opening a teacher sends no request', async () => {
  const system = await serveSystem(() => 200);
  await open({ type: 'http', url: system.url }, { untrusted });
  expect(system.heard).toEqual([]);
});
