import { expect, test } from 'vitest';
import {
  redact,
  redactText,
  replacementFor,
  secretHider,
  withoutCredentials,
} from '../../teachers/redact.js';
import { byStatus } from '../support/black-boxes.js';

const url = 'http://localhost/check?w={word}';
const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl';

test.each([
  ['user[password]=hunter2&plan=free', 'user[password]=***&plan=free'],
  ['user%5Bpassword%5D=hunter2', 'user%5Bpassword%5D=***'],
  [
    '<a><password>hunter2</password><w>{word}</w><n>1</n></a>',
    '<a><password>***</password><w>{word}</w><n>1</n></a>',
  ],
  [
    '<s:Password Type="text"><![CDATA[hun<ter2]]></s:Password>',
    '<s:Password Type="***"><![CDATA[***]]></s:Password>',
  ],
  ['<f name="pin" value="1234"/><g>ok</g>', '<f name="pin" value="***"/><g>ok</g>'],
  ['{"password": {"value": "hunter2"}, "n": 1}', '{"password": {"value": "***"}, "n": 1}'],
  ['{"password": 271828, "w": {word}}', '{"password": "***", "w": {word}}'],
  ['{"inner": "{\\"secret\\": \\"hunter2\\"}"}', '{"inner": "{\\"secret\\": \\"***\\"}"}'],
  ['d=%7B%22token%22%3A%22hunter2%22%7D', 'd={%22token%22:%22***%22}'],
  [
    '--b\r\nContent-Disposition: form-data; name="pw"\r\n\r\nhunter2\r\n--b--',
    '--b\r\nContent-Disposition: form-data; name="pw"\r\n\r\n***\r\n--b--',
  ],
  ['password=correct horse&n=1', 'password=***&n=1'],
  [{ query: 'mutation { enter(password: "hunter2") }' }, { query: 'mutation { enter(password: "***") }' }],
  [
    { password: { value: 'hunter2' }, pins: { pin: [1234] }, n: 1 },
    { password: { value: '***' }, pins: { pin: ['***'] }, n: 1 },
  ],
  // No list has these names.
  [
    { user: 'ann', mot: 'sésame', w: '{word}' },
    { user: 'ann', mot: '***', w: '{word}' },
  ],
  [
    { password: 'sesame', again: 'sesame' },
    { password: '***', again: '***' },
  ],
  [
    { a: JWT, b: '9f86d081884c7d659a2feaa0', c: 'application_form_2024' },
    { a: '***', b: '***', c: 'application_form_2024' },
  ],
  [[{ name: 'password', value: 'hunter2' }], [{ name: '***', value: '***' }]],
])('the body %j is shown as %j', (body, shown) => {
  expect(redact(byStatus({ url, body }))).toEqual(byStatus({ url, body: shown }));
});

test('a step that signs in loses its values, and tests and captures keep theirs', () => {
  const steps = (code: string) => ({
    type: 'steps' as const,
    url: 'http://localhost',
    reset: { url: '/login', form: { geheim: code }, capture: { token: 'token' } },
    steps: { password: { url: '/cart', body: { item: 'book' }, accept: { json: { token: 'ok' } } } },
    accept: { status: 200 },
    reject: { status: 400 },
  });
  expect(redact(steps('sesame'))).toEqual(steps('***'));
});

test.each([
  ['/check?zork=sesame&w={word}', '/check?zork=***&w={word}'],
  ['/hooks/T0A1b2C3d4E5f6G7h8/{word}', '/hooks/***/{word}'],
  ['redis://:se/sa#me@localhost:1', 'redis://***@localhost:1'],
  ['http://localhost:1/@ann', 'http://localhost:1/@ann'],
])('a message shows %s as %s', (text, shown) => {
  expect(redactText(text)).toBe(shown);
});

test('an echo of a secret is hidden in each of its spellings', () => {
  const headers = { Cookie: 'theme=dusk; sid=s3ss10n', Authorization: 'Bearer opaque' };
  const hide = secretHider(byStatus({ url, headers, form: { password: 'a b&c', plan: 'free' } }));
  expect(hide('free a b&c a+b%26c a%20b%26c a b&amp;c s3ss10n opaque')).toBe('free *** *** *** *** *** ***');
  const command = secretHider({ type: 'command', argv: ['sh', '-c', 'ok.sh --token sesame -u me:secret'] });
  expect(command('ok.sh: sesame, secret')).toBe('ok.sh: ***, ***');
});

test('only a sure credential is left out of what identifies a teacher', () => {
  const identity = (query: string) => withoutCredentials(byStatus(`${url}&${query}`));
  for (const name of ['api_key', 'accessToken', 'user[password]'])
    expect(identity(`${name}=old`)).toEqual(identity(`${name}=new`));
  for (const name of ['fieldKey', 'key', 'passwordPolicy', 'bypass', 'author'])
    expect(identity(`${name}=zip`)).not.toEqual(identity(`${name}=phone`));
});

test('an edited teacher keeps the secrets that it leaves as they were shown, on the same host', () => {
  const teacher = (key, pin, at = url, more = {}) =>
    byStatus({ url: at, headers: { 'X-Key': key }, body: { pin } }, more);
  const stored = teacher('sesame', 1234);
  const edit = { reject: { status: 400 } };
  expect(replacementFor(stored, teacher('***', '***', `${url}&v=2`, edit))).toEqual(
    teacher('sesame', 1234, `${url}&v=2`, edit),
  );
  expect(() => replacementFor(stored, teacher('***', 1, 'http://localhost:2/{word}'))).toThrow(
    'another host',
  );
  expect(() => replacementFor(stored, teacher('x***', 1))).toThrow('a changed value');
});

test('a long text without an end is hidden, not hung on', () => {
  for (const piece of [
    '"a',
    '<a ',
    'a=',
    'a: ',
    '{"a":',
    '://a:',
    '<![CDATA[',
    '; name="a"\n',
    '<a><![CDATA[',
    '\\"',
  ])
    expect(redact(byStatus({ url, body: piece.repeat(5000) })).type).toBe('request');
});
