import { describe, expect, test } from 'vitest';
import { Random } from '../../automata/random.js';
import { allWords } from '../support/automata.js';
import { ask, open, serveSystem, wordIn } from '../support/black-boxes.js';
import { scratchFile } from '../support/scratch.js';

const moore = ({ url }, output: unknown[] = ['status']) => ({
  type: 'request',
  request: `${url}/?w={word}`,
  output,
});
const mealy = (url, more = {}) => ({
  type: 'steps',
  url,
  reset: '/reset',
  steps: { a: '/a', b: '/b' },
  output: ['status'],
  ...more,
});

/** Answers each step with the number of a's so far. */
function counter(mishap: (output: string) => string = (output) => output) {
  const system = {
    count: 0,
    resets: 0,
    steps: 0,
    reset: () => void ((system.count = 0), system.resets++),
    step: (input: string) => (system.steps++, mishap(String((system.count += Number(input === 'a'))))),
  };
  return system;
}
const counts = (word: readonly string[]) =>
  word.map((_, end) => String(word.slice(0, end + 1).filter((input) => input === 'a').length));

describe('a system with state', () => {
  test('is reset unless the word extends the one just asked', async () => {
    const system = counter();
    const teacher = await open(system);
    const words = ['a', 'ab', 'aba', 'aba', 'b'].map((text) => [...text]);
    for (const word of words) expect(await ask(teacher, [word])).toEqual([counts(word)]);
    expect(teacher.usage).toEqual({ resets: 3, steps: 7 });
    expect(system).toMatchObject(teacher.usage!);
  });

  test('starts again after a step that failed but had its effect', async () => {
    const random = new Random(1);
    const system = counter((output) => (random.below(8) === 0 ? JSON.parse('{') : output));
    const words = allWords(['a', 'b'], 4).sort();
    expect(await ask(await open(system), words)).toEqual(words.map(counts));
  });

  test('is outvoted step by step, each vote from a reset', async () => {
    const random = new Random(1);
    const system = counter((output) => (random.below(20) === 0 ? 'noise' : output));
    const words = [[], [...'ab'.repeat(20)], [...'ab'.repeat(21)]];
    expect(await ask(await open(system, { repeat: 3 }), words)).toEqual(words.map(counts));
  });

  test('that cannot make up its mind is reported with the word and both answers', async () => {
    let turn = 0;
    const system = counter((output) => (output === '1' ? ['this', 'that'][turn++ % 2] : output));
    await expect(ask(await open(system, { repeat: 3 }), ['baa'])).rejects.toThrow(
      /answered "ba" with both "th.." and "th.."/,
    );
  });

  test('over HTTP stays on its replica, and goes on after a refusal', async () => {
    const serve = () =>
      serveSystem(({ url }) => (url === '/b' ? { status: 401, body: { why: 'who' } } : 200));
    const systems = [await serve(), await serve()];
    const steps = { a: '/a', b: { url: '/b', output: ['why'] } };
    const teacher = await open(
      mealy(
        systems.map(({ url }) => url),
        { steps },
      ),
    );
    // An output that is new is asked again, so these are met first.
    await ask(teacher, ['abab']);
    for (const { heard } of systems) heard.length = 0;
    for (const word of ['b', 'ba']) await ask(teacher, [word]);
    expect(await ask(teacher, ['bab'])).toEqual([['who', '200', 'who']]);
    expect(systems.map(({ heard }) => heard.map(({ url }) => url)).sort()).toEqual([
      [],
      ['/reset', '/b', '/a', '/b'],
    ]);
  });
});

describe('an output', () => {
  test('is made of the parts that are there', async () => {
    const system = await serveSystem((request) =>
      wordIn(request) === 'a'
        ? { status: 422, body: { error: { code: 'too_short', min: 4 } } }
        : { status: 302, headers: { location: '/in', 'set-cookie': 'role=guest' } },
    );
    const parts = ['status', { json: 'error.code' }, 'error.min', { header: 'Location' }, { cookie: 'role' }];
    const teacher = await open(moore(system, parts), { alphabet: undefined });
    expect([teacher.outputs, await ask(teacher, ['a', 'é'])]).toEqual([
      'moore',
      ['422 too_short 4', '302 /in guest'],
    ]);
  });

  test('is the status, when outputs are asked of a description with tests', async () => {
    const system = await serveSystem(() => 404);
    const description = {
      ...moore(system),
      output: undefined,
      accept: { status: 200 },
      reject: { status: 422 },
    };
    expect(await ask(await open(description, { outputs: true }), ['a'])).toEqual(['404']);
    await expect(open({ ...description, output: ['status'] })).rejects.toThrow('not both');
    await expect(open({ ...description, reject: undefined })).rejects.toMatchObject({
      field: '/teacher/reject',
    });
    await expect(open({ type: 'regex', pattern: 'a' }, { outputs: true })).rejects.toThrow('only yes or no');
  });

  test('of a command is its exit status, what it prints, or a crash that comes again', async () => {
    const argv = [
      'sh',
      '-c',
      'test "$0" = b && kill -9 $$; echo "{\\"why\\": \\"$0\\"}" > /dev/stdout; exit 3',
      '{word}',
    ];
    expect(await ask(await open({ type: 'command', argv }, { outputs: true }), ['a', 'b'])).toEqual([
      '3',
      'SIGKILL',
    ]);
    expect(await ask(await open({ type: 'command', argv, output: ['status', 'why'] }), ['a'])).toEqual([
      '3 a',
    ]);
    await expect(open({ type: 'command', argv, output: [{ header: 'x' }] })).rejects.toMatchObject({
      field: '/teacher/output/0',
    });
  });

  test('of a module or a function is what it returns', async () => {
    const path = scratchFile(
      'why.mjs',
      'export default (word) => [undefined, "short", { status: 422, code: "odd", id: 1 }][word.length]',
    );
    const teacher = await open({ type: 'module', path, output: ['status', 'code'] });
    expect(await ask(teacher, ['a', 'ab'])).toEqual(['short', '422 odd']);
    await expect(ask(teacher, [''])).rejects.toThrow(
      'must return its output as a string, but gave undefined',
    );
    expect(await ask(await open(async (word) => word.length, { outputs: true }), ['ab'])).toEqual(['2']);
  });

  test('of a known machine is read off it', async () => {
    const text =
      'digraph { __start0 -> s0; s0 -> s1 [label="a/x"]; s0 -> s0 [label="b/y"]; s1 -> s0 [label="a/z"]; s1 -> s1 [label="b/y"] }';
    const teacher = await open({ type: 'automaton', text }, { outputs: true, alphabet: ['a'] });
    expect([teacher.machine!.size, await ask(teacher, ['a', 'aa'])]).toEqual([2, [['x'], ['x', 'z']]]);
    expect(teacher.usage).toEqual({ resets: 1, steps: 2 });
  });
});

describe('a server error', () => {
  test('that comes again is an output, among others that come by chance', async () => {
    const random = new Random(2);
    const system = await serveSystem((request) =>
      wordIn(request).endsWith('bb') || random.below(8) === 0 ? 500 : 200,
    );
    const words = allWords(['a', 'b'], 5);
    expect(await ask(await open(moore(system), { concurrency: 1 }), words)).toEqual(
      words.map((word) => (word.join('').endsWith('bb') ? '500' : '200')),
    );
  });

  test('in a step is confirmed once, and the word goes on after it', async () => {
    const system = await serveSystem(({ url }) => (url === '/b' ? 500 : 200));
    const teacher = await open(mealy(system.url));
    expect(await ask(teacher, ['ab', 'aba', 'aba'])).toEqual([
      ['200', '500'],
      ...Array(2).fill(['200', '500', '200']),
    ]);
    expect(teacher.usage!.resets).toBe(4);
  });

  test('that meets every word for a while is an outage', async () => {
    const system = await serveSystem(() => (system.heard.length > 1 && system.heard.length < 12 ? 500 : 200));
    expect(await ask(await open(moore(system), { concurrency: 1 }), ['a', 'b'])).toEqual(['200', '200']);
  });

  test.each([408, 429, 502, 503, 504])('such as %i is never an output', async (status) => {
    const system = await serveSystem(() => status);
    await expect(ask(await open(moore(system), { retries: 3, concurrency: 1 }), ['a'])).rejects.toThrow(
      `replied ${status}`,
    );
  });
});

describe('outputs that never repeat', () => {
  const parts = ['status', 'code', { json: 'extra' }];
  const advice = 'Leave {"json":"extra"} out of "output"';

  test.each([200, 500])('stop at the first id, in a %i', async (status) => {
    const system = await serveSystem(() => ({ status, body: { code: 'x', extra: system.heard.length } }));
    await expect(ask(await open(moore(system, parts), { retries: 1 }), ['a'])).rejects.toThrow(advice);
    expect(system.heard.length).toBeLessThan(15);
  });

  test('stop when the time first changes', async () => {
    let extra = '12:00:00';
    const system = await serveSystem((request) => ({
      body: wordIn(request) === 'b' ? { code: 'y' } : { code: 'x', extra },
    }));
    const teacher = await open(moore(system, parts));
    await ask(teacher, ['a', 'b']);
    extra = '12:00:01';
    await expect(ask(teacher, ['aa'])).rejects.toThrow(
      `"200 x 12:00:00" and "200 x 12:00:01". An id or a time never repeats. ${advice}`,
    );
  });

  test('stop when they echo the word', async () => {
    const system = await serveSystem((request) => ({ body: { code: 'x', extra: wordIn(request) } }));
    await expect(ask(await open(moore(system, parts)), allWords(['a', 'b'], 9))).rejects.toThrow(advice);
    expect(system.heard.length).toBeLessThan(220);
  });
});
