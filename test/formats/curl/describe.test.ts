import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeCurl } from '../../../formats/curl/describe.js';
import { shellWords } from '../../../formats/curl/shell-words.js';
import { redact } from '../../../teachers/redact.js';
import { ask, open, serveSystem } from '../../support/black-boxes.js';
import { findCurl } from '../../support/needs.js';

const requestOf = (command: string, example?: string) => describeCurl(command, example).description.request;

describe.runIf(findCurl())('as curl itself sends it', () => {
  test.each([
    [`curl 'URL/check?zip=a%2Fb%20%C3%A9&n=1' -H 'accept: text/html' -b 'a=1; b=2' --compressed`],
    [
      `curl URL/check \\\n  -H 'Content-Type: application/json' \\\n  --data-raw $'{"zip":"a/b \\xc3\\xa9","it\\'s":"\\041","id":9007199254740993}'`,
    ],
    [`curl -sSX PUT URL/x -u 'me:pä ss' -e http://shop.test/ -d n=1 -d 'zip=a%2Fb%20%C3%A9'`],
    [
      `curl --location --request POST 'URL/x' \\\n--header 'X-Empty;' --header 'Accept:' \\\n--data-urlencode 'note=1&2' --data 'zip=a%2Fb%20%C3%A9'`,
    ],
    [`curl -G URL/x?n=1 -d 'zip=a%2Fb%20%C3%A9'`],
    [`curl URL/x --json "{\\"zip\\": \\"a/b é\\", \\"cost\\": \\"\\$5\\"}" --oauth2-bearer sesame`],
    [`curl 'URL/x?f\\[0\\]=1' -F 'zip="a/b é"' --form-string 'at=@home'`],
  ])('%s', async (template) => {
    const system = await serveSystem(() => 200);
    const command = template.replace('URL', system.url);
    // Only the curl commands written above are run, and they reach only this test's server.
    await promisify(execFile)('bash', ['-c', `${command} --noproxy '*'`]);
    await ask(await open(describeCurl(command, 'a/b é').description, { alphabet: undefined }), ['a/b é']);
    const [theirs, ours] = system.heard.map(({ method, url, headers, body }) => {
      const boundary = /boundary=(.*)/.exec(headers['content-type'] ?? '')?.[1] ?? '\0';
      const own = Object.entries(headers).filter(
        ([name]) => !/^(user-agent|connection|accept-encoding|content-length)$/.test(name),
      );
      return JSON.stringify([method, url.toLowerCase(), own.sort(), body]).replaceAll(boundary, '');
    });
    expect(ours).toBe(theirs);
  });
});

describe('quoting', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a "\'\\^%$&|<!{}\né😀'), minLength: 1 });
  /** For cmd, a browser escapes for the C runtime first, and then puts a caret before whatever is special. */
  const forCmd = (value: string) =>
    `^"${value
      .replace(/[\\"]/g, '\\$&')
      .replace(/[^\w\s:=+~'\-.,?;()*`/]/gu, '^$&')
      .replace(/%(?=\w)/g, '%^')
      .replaceAll('\n', '^\n\n')}^"`;
  const forBash = (value: string) =>
    `$'${value.replace(/[\\']/g, '\\$&').replace(/[^ -~]|!/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;

  test.each([
    ['cmd', forCmd, ' ^\n  ', '\n'],
    ['cmd, saved on Windows', forCmd, ' ^\n  ', '\r\n'],
    ['bash, saved with bare carriage returns', forBash, ' \\\n  ', '\r'],
    ['bash, saved on Windows', forBash, ' \\\n  ', '\r\n'],
  ])('for %s is undone', (_, quote, gap, lineEnd) => {
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), (values) => {
        const command = `curl ${values.map(quote).join(gap)}`.replaceAll('\n', lineEnd);
        expect(shellWords(command)).toEqual(['curl', ...values]);
      }),
      { seed: 1 },
    );
  });

  test.each([
    ['curl "http://shop.test/x" -X POST --data-raw "{""zip"":""1 ^ 2"",""no"":""""}"'],
    ['curl --location "http://shop.test/x" ^\r\n--data "{\\"zip\\":\\"1 ^ 2\\",\\"no\\":\\"\\"}"'],
    [`$ curl 'http://shop.test/x' \`\n--data '{"zip":"1 ^ 2","no":""}';`],
  ])('%s', (command) => {
    expect(requestOf(command, '1 ^ 2')).toMatchObject({
      url: 'http://shop.test/x',
      body: '{"zip":"{word}","no":""}',
    });
  });

  test('a line break between quotes stays in its argument', () => {
    expect(shellWords('curl "a"^\r\n\r\n"b" c')).toEqual(['curl', 'a\nb', 'c']);
  });

  test('a variable stays a placeholder', () => {
    expect(requestOf('curl shop.test/{word} -H "Authorization: Bearer $TOKEN"').headers.authorization).toBe(
      'Bearer ${TOKEN}',
    );
  });
});

test("the browser's connection and cache stay behind", () => {
  const headers = [
    'Accept-Encoding: gzip, deflate, br, zstd',
    'Connection: keep-alive',
    'TE: trailers',
    'Content-Length: 3',
    'If-None-Match: "x"',
  ];
  const command = `curl shop.test/{word} ${headers.map((header) => `-H '${header}'`).join(' ')}`;
  expect(requestOf(command).headers).toEqual({ accept: '*/*', 'accept-encoding': 'gzip, deflate, br' });
});

test.each([
  [
    `'shop.test/v12/zips/12?x=120' -e 'http://shop.test/12'`,
    '12',
    { url: 'http://shop.test/v12/zips/{word}?x=120' },
  ],
  [`'shop.test/?q=a%40b+c'`, 'a@b c', { url: 'http://shop.test/?q={word}' }],
  [`shop.test -d '{"zip":"zip"}'`, 'zip', { body: '{"zip":"{word}"}' }],
  [`shop.test -d '{"a":"\\u00E9\\/\\""}'`, 'é/"', { body: '{"a":"{word}"}' }],
  [`shop.test -H 'content-type: text/xml' -d '<a>x&amp;y</a>'`, 'x&y', { body: '<a>{word}</a>' }],
  [`shop.test -H 'X-Zip: 12'`, '12', { headers: { 'x-zip': '{word}' } }],
  [`'shop.test/?q=zip:12'`, '12', { url: 'http://shop.test/?q=zip:{word}' }],
  [
    `shop.test/12 --data-urlencode 'q=<{word}>'`,
    '12',
    { url: 'http://shop.test/12', body: 'q=%3C{word}%3E' },
  ],
])('in curl %s the example %s gives way to the word', (rest, example, expected) => {
  expect(requestOf(`curl ${rest}`, example)).toMatchObject(expected);
});

test('JSON under the default type of curl or fetch is escaped as JSON', async () => {
  const system = await serveSystem(() => 201);
  const { description } = describeCurl(`curl ${system.url} -d '{"zip":"12"}'`, '12');
  expect(await ask(await open(description, { alphabet: undefined }), ['" '])).toEqual([true]);
  expect(JSON.parse(system.heard[0].body)).toEqual({ zip: '" ' });
});

test.each([
  ['-d @sesame.txt', '--data names a file'],
  ['--data-urlencode a@sesame', '--data-urlencode names a file'],
  ['-F a=@sesame', '--form names a file'],
  ['-H @sesame', '--header names a file'],
  ['-b sesame.txt', '--cookie names a file'],
  ['-sTsesame', '-T (--upload-file) is not supported'],
  ['--aws-sigv4=sesame', '--aws-sigv4 is not supported'],
  ['--digest -u me:sesame', '--digest is not supported'],
  ['--cert sesame.pem', 'give --cert to Residua'],
  ['-H sesame', "lacks the form 'Name: value'"],
  ['-H "A: $(echo sesame)"', '$( needs a shell'],
  ['; curl sesame', '; needs a shell'],
  [`-H 'A: sesame`, 'never closed'],
  ['sesame', 'one URL'],
  ['-d a=12 -d b=12', 'stands 2 times in the body'],
  ['-d a=sesame', 'is not in the curl command'],
  ['-X', 'lacks its value'],
])('%s is refused, and no value is quoted', (rest, message) => {
  const reading = () => describeCurl(`curl shop.test ${rest}`, '12');
  expect(reading).toThrow(message);
  expect(reading).not.toThrow('sesame');
});

test('pasted tokens and cookies are hidden when the teacher is shown', () => {
  const command = `curl 'shop.test/{word}?access_token=sesame' -u me:sesame -b 'id=sesame' -H 'X-Thing: sesame'`;
  expect(JSON.stringify(redact(describeCurl(command).description))).not.toMatch(/sesame|bWU6/);
});
