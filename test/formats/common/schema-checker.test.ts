import { describe, expect, test } from 'vitest';
import { checkTeacher } from '../../../teachers/open.js';
import { redact } from '../../../teachers/redact.js';
import { byStatus } from '../../support/black-boxes.js';

describe('a description that does not fit', () => {
  test.each([
    [7, '/teacher', 'teacher must be an object'],
    [{}, '/teacher/type', 'must be "regex", "automaton", "human", "http"'],
    [{ type: 'smtp' }, '/teacher/type', '"queue" or "named"'],
    [{ type: 'regex' }, '/teacher/pattern', 'teacher.pattern is missing'],
    [{ type: 'regex', pattern: 'a', flag: 'i' }, '/teacher/flag', 'the fields here are type, pattern, flags'],
    [{ type: 'http', url: 3 }, '/teacher/url', 'must be a string or a list'],
    [{ type: 'http', url: ['x', 3] }, '/teacher/url/1', 'teacher.url[1] must be a string'],
    [{ type: 'http', url: [] }, '/teacher/url', 'must not be empty'],
    [{ type: 'http', url: 'x', headers: { 'a/\nb': 1 } }, '/teacher/headers/a~1\nb', 'must be a string'],
    [{ type: 'http', url: 'x', concurrency: 0 }, '/teacher/concurrency', 'must be >= 1'],
    [{ type: 'command', argv: 'git status' }, '/teacher/argv', 'must be a list'],
    [{ type: 'automaton', text: '', format: 'xls' }, '/teacher/format', 'must be "json", "dot"'],
    [byStatus({}), '/teacher/request/url', 'is missing'],
    [byStatus('x', { accept: {} }), '/teacher/accept', 'must not be empty'],
    [byStatus('x', { accept: { status: [2000] } }), '/teacher/accept/status/0', 'must be <= 599'],
    [byStatus('x', { accept: { body: { valid: true } } }), '/teacher/accept/body/valid', 'equals, contains'],
  ])('%j is refused at %j', async (description, field, message) => {
    await expect(checkTeacher(description)).rejects.toMatchObject({
      name: 'InputError',
      field,
      message: expect.stringContaining(message),
    });
  });
});

test('a body nested beyond reason is refused', async () => {
  const body = JSON.parse('['.repeat(100_000) + ']'.repeat(100_000));
  await expect(checkTeacher(byStatus({ url: 'x', body }))).rejects.toThrow('nested more than 64 deep');
});

test('a redacted description keeps its shape and loses its secrets', () => {
  const request = {
    url: ['http://ann:hunter2@localhost/a?w={word}&api_key=hunter2'],
    headers: { 'X-Key': 'hunter2', Authorization: 'Bearer ${TOKEN}', 'Content-Type': 'application/json' },
    body: { user: { password: 'hunter2' }, text: '{word}' },
  };
  expect(redact(byStatus(request))).toEqual(
    byStatus({
      url: ['http://***@localhost/a?w={word}&api_key=***'],
      headers: { 'X-Key': '***', Authorization: 'Bearer ${TOKEN}', 'Content-Type': 'application/json' },
      body: { user: { password: '***' }, text: '{word}' },
    }),
  );
  expect(redact({ type: 'queue', queue: 'q', redis: 'redis://:p@ss@localhost:1' })).toMatchObject({
    redis: 'redis://***@localhost:1',
  });
  expect(redact({ type: 'regex', pattern: 'key=a|x://b@' })).toEqual({
    type: 'regex',
    pattern: 'key=a|x://b@',
  });
});

test('a JSON body loses its secrets when it is given as text too', () => {
  const sending = (body: string) => byStatus({ url: 'http://localhost', body });
  expect(redact(sending('{"password": "hun\\"ter2", "key":"{word}", "user": "ann"}'))).toEqual(
    sending('{"password": "***", "key":"{word}", "user": "ann"}'),
  );
});
