import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { allWords, modelAccepts } from '../support/automata.js';
import { serveSystem } from '../support/black-boxes.js';
import { runCli, startCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const accepted = (model) =>
  allWords(model.alphabet, 6)
    .filter((word) => modelAccepts(model, word))
    .map((word) => word.join(''));
const matching = (pattern) =>
  allWords(['a', 'b'], 6)
    .map((word) => word.join(''))
    .filter((text) => pattern.test(text));

it('prints only the model on standard output, in the same bytes for nl and nl-lazy', async () => {
  const lazy = await runCli(['learn', '--regex', 'ab*|ba*']);
  const published = await runCli(['learn', '--regex', 'b|a|ab+|ba+', '--algorithm', 'nl']);
  expect(accepted(JSON.parse(lazy.stdout))).toEqual(matching(/^(ab*|ba*)$/));
  expect(lazy.stderr).toMatch(/^Learned 3 states.*\nVerdict: exact/);
  expect(published).toMatchObject({ status: 0, stdout: lazy.stdout });
});

it('writes -o and prints --json, and reports a label that the teacher contradicts', async () => {
  const file = join(scratchFolder(), 'model.json');
  const examples = scratchFile('words.csv', 'word,accepted\r\nab,yes\r\nba,yes\r\n');
  const { stdout, status } = await runCli([
    'learn',
    '--regex',
    'ab*',
    '--examples',
    examples,
    '--json',
    '-o',
    file,
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    model: JSON.parse(readFileSync(file, 'utf8')),
    verdict: { kind: 'exact' },
    notices: [expect.stringContaining('"ba" is labelled accepted')],
  });
});

it.each([
  [['--regex', 'a(b'], /group/i],
  [['--regex', 'a', '--example', 'z'], /"z", is not in the alphabet/],
  [['--regex', 'a', '--tests', 'many'], /--tests.*whole number/],
  [['--regex', 'a', '-o', 'no/such/folder.json'], /cannot write no\/such\/folder.json/],
  [['--human'], /needs an alphabet/],
  [[], /choose a teacher/],
])('exits 2 on %j, without a stack trace', async (args, cause) => {
  const { status, stdout, stderr } = await runCli(['learn', ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

it('exits 3 at a limit, and puts the unfinished hypothesis beside the model file', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'model.json'), 'precious');
  writeFileSync(join(cwd, 'mirror.mjs'), "export default (w) => w.join('') === w.toReversed().join('');");
  const args = [
    'learn',
    '--module',
    'mirror.mjs',
    '--chars',
    'ab',
    '--max-states',
    '10',
    '--json',
    '-o',
    'model.json',
  ];
  const { status, stdout, stderr } = await runCli(args, { cwd });
  expect([status, JSON.parse(stdout).verdict.kind]).toEqual([3, 'unfinished']);
  expect(stderr).toContain('--max-states');
  expect(readFileSync(join(cwd, 'model.json'), 'utf8')).toBe('precious');
  expect(JSON.parse(readFileSync(join(cwd, 'model.unfinished.json'), 'utf8'))).toEqual(
    JSON.parse(stdout).model,
  );
});

describe('--data', () => {
  /** Notes each word that it answers, keeps a timer of its own, and hangs at word STALL_AT. */
  const MODULE = `
    import { appendFileSync, writeFileSync } from 'node:fs';
    setInterval(() => {}, 1000);
    let count = 0;
    export default async (word) => {
      if (++count === Number(process.env.STALL_AT)) await new Promise(() => writeFileSync('stalled', ''));
      appendFileSync(process.env.NOTES, word.join('') + '.\\n');
      return word.at(-2) === 'a';
    };`;
  const args = ['learn', '--module', 'system.mjs', '--chars', 'ab', '--tests', '100', '--data', 'data'];

  it('goes on after Ctrl-C, asking again only the stored words that it checks', async () => {
    const cwd = scratchFolder();
    const notes = (name) => readFileSync(join(cwd, name), 'utf8').trim().split('\n');
    writeFileSync(join(cwd, 'system.mjs'), MODULE);
    const first = startCli(args, { cwd, env: { NOTES: 'first', STALL_AT: '12' } });
    await expect.poll(() => existsSync(join(cwd, 'stalled'))).toBe(true);
    first.child.kill('SIGINT');
    expect(await first.ended).toMatchObject({
      status: 130,
      stderr: expect.stringContaining('Every answer is kept'),
    });

    const second = await runCli(args, { cwd, env: { NOTES: 'second' } });
    expect(accepted(JSON.parse(second.stdout))).toEqual(matching(/a.$/));
    const checked = notes('second').slice(0, new Set(notes('first')).size);
    expect(new Set(checked)).toEqual(new Set(notes('first')));
    expect(
      notes('second')
        .slice(checked.length)
        .filter((word) => checked.includes(word)),
    ).toEqual([]);

    expect((await runCli(args, { cwd, env: { NOTES: 'third' } })).stdout).toBe(second.stdout);
    expect(notes('third')).toHaveLength(32);
  });

  it("never uses one teacher's answers for another", async () => {
    const data = scratchFolder();
    await runCli(['learn', '--regex', 'ab*', '--data', data]);
    const { stdout, stderr } = await runCli(['learn', '--regex', 'ba*', '--data', data]);
    expect(accepted(JSON.parse(stdout))).toEqual(matching(/^ba*$/));
    expect(stderr).toContain('another teacher');
  });

  it('takes another header for another system, but not another token', async () => {
    const { url } = await serveSystem(({ body }) => ({
      body: JSON.stringify({ answers: JSON.parse(body).words.map(() => true) }),
    }));
    const learning = ['learn', '--http', url, '--chars', 'a', '--tests', '5', '--data', scratchFolder()];
    const resumes = async (version: string, token: string) => {
      const headers = ['--header', `X-Version: ${version}`, '--header', `Authorization: ${token}`];
      return (await runCli([...learning, ...headers])).stderr.includes('Resuming');
    };
    await resumes('1', 'old');
    expect([await resumes('1', 'new'), await resumes('2', 'new')]).toEqual([true, false]);
  });
});

describe('--human', () => {
  const args = ['learn', '--human', '--chars', 'ab'];

  it('keeps the classes of an oracle that gives the alphabet', async () => {
    const { stdout } = await runCli(['learn', '--human', '--oracle', 'regex:[ab]*'], {
      input: 'y\n'.repeat(9),
    });
    expect(JSON.parse(stdout)).toMatchObject({ alphabet: ['a'], classes: { a: '[ab]' }, states: 1 });
  });

  /** Types `opening`, and then answers truthfully. Gives the result and the words that were asked about. */
  async function converse(extra, accepts, opening = []) {
    const { child, output, ended } = startCli([...args, ...extra]);
    const lines = [...opening];
    let read = 0;
    child.stderr.on('data', () => {
      const fresh = output.stderr.slice(read);
      if (!/(\[y\/n\]|wrong:) $/.test(fresh)) return;
      read = output.stderr.length;
      if (fresh.includes('after all?')) return child.stdin.write('y\n');
      const word = /Is (?:"(\w+)"|ε) accepted/.exec(fresh);
      const guess = new RegExp(`^(?:${/: \/(.*)\/\n/.exec(fresh)?.[1]})$`);
      const wrong = matching(/^/).find((text) => guess.test(text) !== accepts(text));
      const truth = word ? (accepts(word[1] ?? '') ? 'y' : 'n') : wrong === undefined ? 'y' : wrong || 'ε';
      child.stdin.write(`${lines.shift() ?? truth}\n`);
    });
    return ended;
  }

  it('learns from a person, who can undo a slip and give a rule', async () => {
    const opening = ['y', 'u', 'what?', ':yes xyz', ':reject b.*'];
    const { stdout, stderr, status } = await converse(['--json'], (text) => /^ab*$/.test(text), opening);
    expect(status).toBe(0);
    expect(accepted(JSON.parse(stdout).model)).toEqual(matching(/^ab*$/));
    expect(JSON.parse(stdout).verdict).toEqual({ kind: 'approved' });
    expect(stderr).toContain('Withdrawn: ε is accepted');
    expect(stderr).toContain('"x", is not in the alphabet');
    expect(stderr).not.toMatch(/Is "b\w*" accepted/);
  });

  it('shows the earlier answer that a counterexample contradicts, and corrects it', async () => {
    const { stdout, stderr } = await converse([], (text) => text === '', ['n']);
    expect(stderr).toContain('You said that ε is rejected. Is it accepted after all?');
    expect(accepted(JSON.parse(stdout))).toEqual(['']);
  });

  it('keeps answers and rules when the person leaves', async () => {
    const data = ['--data', scratchFolder()];
    const left = await runCli([...args, ...data], { input: 'y\n:reject .*b.*\n' });
    expect([left.status, left.stdout]).toEqual([3, '']);
    const { stdout, stderr } = await converse(data, (text) => !text.includes('b'));
    expect(accepted(JSON.parse(stdout))).toEqual(matching(/^a*$/));
    expect(stderr).not.toMatch(/Is (ε|"\w*b\w*") accepted/);
  });
});
