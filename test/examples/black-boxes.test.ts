import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isIPv4 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Random } from '../../automata/random.js';
import { outputOf, RedisServer } from '../../bench/redis-server.js';
import { fromMachineModel } from '../../formats/machine-json.js';
import { learn } from '../../library/learn.js';
import { allWords, modelAccepts } from '../support/automata.js';
import { byStatus, serveSystem, wordIn } from '../support/black-boxes.js';
import { runCli } from '../support/cli.js';
import { findRedis } from '../support/needs.js';
import { scratchFile } from '../support/scratch.js';

const example = (path: string) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));

/** Starts an example's server on a free port, and gives a copy of its description that points there. */
async function startExample(name: string, file = 'teacher.json') {
  const server = spawn(process.execPath, [example(`${name}/server.mjs`), '0']);
  onTestFinished(() => void server.kill());
  const url = await outputOf(server, /http:\S+(?=\n)/);
  const description = readFileSync(example(`${name}/${file}`), 'utf8');
  return scratchFile('teacher.json', description.replace(/http:\/\/[\d.:]+/, url));
}

async function learnFromFile(file: string, ...args: string[]) {
  const { status, stdout, stderr } = await runCli(['learn', '--teacher', file, '--json', ...args]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const exactModel = async (pattern: string, alphabet: string[]) =>
  (await learn({ teacher: { type: 'regex', pattern }, alphabet })).model;

test('isIPv4 behind GET is learned exactly from one example', async () => {
  const { model, verdict } = await learnFromFile(await startExample('ipv4'), '--example', '1.2.3.4');
  const byte = String.raw`(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])`;
  expect(verdict.kind).toBe('tested');
  expect(model.states).toBe(24);
  expect(model).toEqual(await exactModel(`${byte}(\\.${byte}){3}`, [...'0123456789.']));
});

test('so is the module, with no alphabet', async () => {
  const lesson = ['--module', example('ipv4/is-ipv4.mjs'), '--example', '192.168.0.1'];
  const { stdout } = await runCli(['learn', ...lesson]);
  const byte = String.raw`(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])`;
  const difference = await runCli(['diff', scratchFile('ipv4.json', stdout), `regex:${byte}(\\.${byte}){3}`]);
  expect(difference.status, difference.stdout).toBe(0);
});

// A process for each word is slow on a busy machine.
test("git's rules for the names of refs are learned", { timeout: 300_000 }, async () => {
  const { model } = await learnFromFile(example('git-ref/teacher.json'), '--tests', '300');
  const isRef = (text: string) => !/^$|^[./]|[./]$|\/[./]|\.\.|@\{|\.lock(\/|$)/.test(text);
  const wrong = allWords(model.alphabet as string[], 5).filter(
    (word) => modelAccepts(model, word) !== isRef(word.join('')),
  );
  expect(wrong).toEqual([]);
});

test('the shop is learned through its steps', async () => {
  const { model } = await learnFromFile(await startExample('shop'), '--tests', '200');
  const isAllowed = (word: string[]) => {
    let [loggedIn, items] = [false, 0];
    return word.every((step) => {
      if (loggedIn === (step === 'login') || (step === 'pay' && items === 0)) return false;
      loggedIn = step !== 'logout';
      items = step === 'pay' ? 0 : items + Number(step === 'add');
      return items <= 3;
    });
  };
  const words = allWords(model.alphabet as string[], 7);
  expect(model.states).toBe(8);
  expect(words.filter((word) => modelAccepts(model, word) !== isAllowed(word))).toEqual([]);
});

/** Compares a learned machine, on every word of some length, with rules that give a fresh `step` function. */
function expectMachine(json, length: number, start: () => (input: string) => string) {
  const machine = fromMachineModel(json);
  const { alphabet } = machine;
  const wrong = allWords([...alphabet], length).filter(
    (word) => machine.trace(word.map((input) => alphabet.indexOf(input))).join() !== word.map(start()).join(),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
}

test('the shop gives a machine that says why it refuses', async () => {
  const { machine } = await learnFromFile(await startExample('shop', 'machine.json'), '--tests', '100');
  expect(machine.states).toBe(8);
  expectMachine(machine, 7, () => {
    let [loggedIn, items] = [false, 0];
    return (step) => {
      if (loggedIn === (step === 'login')) return loggedIn ? '409 already_in' : '401 log_in_first';
      if (step === 'pay' && items === 0) return '409 cart_empty';
      if (step === 'add' && items === 3) return '409 cart_full';
      loggedIn = step !== 'logout';
      items = step === 'pay' ? 0 : items + Number(step === 'add');
      return '200';
    };
  });
});

test.runIf(findRedis())("a real Redis's transactions are as its manual says", async () => {
  const redis = await RedisServer.start();
  onTestFinished(() => redis.kill());
  const description = JSON.parse(readFileSync(example('redis/teacher.json'), 'utf8'));
  description.argv = [process.execPath, example('redis/adapter.mjs'), new URL(redis.url).port];
  const { machine } = await learnFromFile(
    scratchFile('teacher.json', JSON.stringify(description)),
    '--tests',
    '300',
  );
  expect(machine.states).toBe(6);
  expectMachine(machine, 6, () => {
    let [isOpen, isWatching, isTouched] = [false, false, false];
    return (input) => {
      if (input === 'EXEC' || input === 'DISCARD') {
        if (!isOpen) return `ERR ${input} without MULTI`;
        const output = input === 'DISCARD' ? 'OK' : isTouched ? 'aborted' : 'committed';
        isOpen = isWatching = isTouched = false;
        return output;
      }
      if (isOpen && input === 'SET') return 'QUEUED';
      if (isOpen && input === 'MULTI') return 'ERR MULTI calls can not be nested';
      if (isOpen && input === 'WATCH') return 'ERR WATCH inside MULTI is not allowed';
      isOpen ||= input === 'MULTI';
      isWatching ||= input === 'WATCH';
      isTouched ||= isWatching && input.endsWith('SET');
      return 'OK';
    };
  });
});

test.each([
  ['10% of requests fail', { failing: 0.1, wrong: 0 }, {}],
  ['1% of answers are wrong, under --repeat 5', { failing: 0, wrong: 0.01 }, { repeat: 5 }],
  ['both happen', { failing: 0.1, wrong: 0.01 }, { repeat: 5 }],
])('the model is the same when %s', async (_, { failing, wrong }, settings) => {
  const random = new Random(1);
  let mishaps = 0;
  const happens = (share: number) => random.fraction() < share && ++mishaps > 0;
  const system = await serveSystem((request, response) => {
    if (happens(failing)) return random.below(4) === 0 ? void response.destroy() : 503;
    return isIPv4(`1.1.${wordIn(request)}`) !== happens(wrong) ? 200 : 422;
  });
  const lesson = { alphabet: [...'0256.'], examples: ['2.2'], tests: 500 };
  const { model } = await learn({ ...lesson, ...settings, teacher: byStatus(`${system.url}/?w={word}`) });
  const byte = String.raw`(\d|[1-9]\d|2[0-4]\d|25[0-5])`;
  expect(model).toEqual(await exactModel(`${byte}\\.${byte}`, lesson.alphabet));
  expect(mishaps).toBeGreaterThan(20);
});
