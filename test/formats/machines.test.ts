import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toMachineModel } from '../../automata/machines/machine-model.js';
import { Machine } from '../../automata/machines/machine.js';
import { Random } from '../../automata/random.js';
import { machinePicture } from '../../formats/pictures/machine-picture.js';
import { describeChange } from '../../formats/text/compare-machines.js';
import { accepts } from '../../library/accepts.js';
import { diff } from '../../library/diff.js';
import { readMachine, readModel, writeModel } from '../../library/formats.js';
import { run, runner, select } from '../../library/run.js';
import { subset } from '../../library/subset.js';
import { allWords } from '../support/automata.js';
import { KINDS, randomMachine } from '../support/random-machines.js';
import { jflap } from './support.js';

const format = 'residua-machine/1';
const shop = (paid = '201') =>
  ({
    format,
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
  }) as never;
/** Two characters of a class, and any other is an error for good. */
const code = (digits = '0-9') =>
  ({
    format,
    kind: 'moore',
    alphabet: ['0', 'x'],
    classes: { 0: `[${digits}]`, x: `[^${digits}]` },
    states: 4,
    initial: 0,
    outputs: ['422 too_short', '422 too_short', '200', '422 invalid'],
    transitions: [0, 1, 2, 3].flatMap((state) => [
      [state, '0', Math.min(state + 1, 3)],
      [state, 'x', 3],
    ]),
  }) as never;

describe('JSON', () => {
  test('one behaviour is written as the same bytes, whatever its states are called', async () => {
    const renamed = {
      kind: 'mealy',
      alphabet: ['pay', 'login'],
      states: ['in', 'again', 'out'],
      initial: 'out',
      transitions: [
        ...['in', 'again'].flatMap((state) => [
          [state, 'login', 200, 'again'],
          [state, 'pay', '201', 'in'],
        ]),
        ['out', 'login', '200', 'in'],
        ['out', 'pay', '401', 'out'],
      ],
    };
    const text = await writeModel(renamed as never);
    expect(text).toBe(await writeModel(shop()));
    expect(JSON.parse(text)).toEqual(shop());
    expect((await readMachine(`{"result": {"machine": ${text}}}`)).machine).toEqual(shop());
  });

  test.each([
    [{ transitions: [[0, 'login', '200', 0]] }, '/transitions: state 0 has no step for "pay"'],
    [
      {
        transitions: [
          [0, 'pay', '200', 0],
          [0, 'pay', '201', 0],
        ],
      },
      '/transitions/1: state 0 has two different steps',
    ],
    [{ transitions: [[0, 'quit', '200', 0]] }, '/transitions/0/1: "quit" is not in the alphabet'],
    [{ transitions: [[0, 'pay', null, 0]] }, '/transitions/0/2: expected an output'],
    [{ transitions: [[0, 'pay', 0]] }, 'expected [from, input, output, to]'],
    [{ initial: 2 }, '/initial: there is no state 2'],
    [
      { kind: 'moore', transitions: [], outputs: ['a'] },
      '/outputs: expected one output for each of the 2 states',
    ],
    [{ format: 'residua-machine/2' }, '/format'],
    [{ alphabet: [], transitions: [] }, 'at least one input'],
  ])('%j is refused', (change, message) => {
    expect(() => run({ ...(shop() as object), ...change } as never, [])).toThrow(message);
  });

  test('a machine and a model are not taken for each other', async () => {
    expect(() => accepts(shop(), 'pay')).toThrow(/machine with outputs.*--select/);
    expect(() => run(/a/ as never, 'a')).toThrow(/accepts or rejects/);
    expect(() => diff(shop(), /a/ as never)).toThrow(/only the first is a machine/);
    await expect(writeModel(shop(), 'regex')).rejects.toThrow(/--select/);
  });
});

describe('DOT', () => {
  const pieces = fc.constantFrom(...'"\\/|{}<, \n\0ε', '\\u0041', '\\n', '&amp;', 'a', '0-9', ' / ');
  const text = (minLength: number) =>
    fc.array(pieces, { minLength, maxLength: 3 }).map((parts) => parts.join(''));

  test.each(KINDS)('a %s machine reads back, whatever its inputs and outputs hold', async (kind) => {
    const viz = await instance();
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(text(1), { minLength: 2, maxLength: 2 }),
        fc.tuple(text(0), text(0)),
        fc.nat(),
        async (inputs, outputs, seed) => {
          const plain = randomMachine(new Random(seed), kind, 3);
          const model = toMachineModel(
            new Machine({
              kind,
              targets: plain.targets,
              alphabet: inputs.sort(),
              outputs: plain.outputs.map((output) => outputs[output]),
            }),
          );
          const dot = await writeModel(model, 'dot');
          expect(await readMachine(dot)).toEqual({
            machine: JSON.parse(await writeModel(model)),
            format: 'dot',
            notices: [],
          });
          expect(viz.render(dot).errors.filter(({ level }) => level === 'error')).toEqual([]);
        },
      ),
      { numRuns: 60 },
    );
  });

  test('classes read back', async () => {
    expect((await readMachine(await writeModel(code(), 'dot'))).machine).toEqual(
      JSON.parse(await writeModel(code())),
    );
  });

  test('without its legend, as another tool passes it on, it means the same', async () => {
    const dot = (await writeModel(shop(), 'dot')).replace(/\/\/.*/, '');
    expect(dot).toContain('s1 -> s1 [label="pay/201"];');
    expect((await readMachine(dot)).machine).toEqual(shop());
  });

  test('a drawing is still its traces unless a machine is asked for', async () => {
    const { model, notices } = await readModel(await writeModel(shop(), 'dot'));
    expect(model.alphabet).toEqual(['login/200', 'pay/201', 'pay/401']);
    expect(notices.join()).toContain('--outputs');
  });

  test.each([
    'digraph { a [label="0 / off"]; b [label="1 / on"]; __start0 -> b; a -> b [label=go]; b -> a [label=go] }',
    'digraph { node [shape=record]; a [label="{ A | off }"]; b [label="B|on"]; __start0 -> b; a -> b [label=go]; b -> a [label=go] }',
  ])('a Moore machine keeps its first output', async (dot) => {
    expect(['', 'go', 'go go'].map(runner((await readMachine(dot)).machine))).toEqual(['on', 'off', 'on']);
  });

  test('a step that is left out has an output of its own, and two steps for one input are refused', async () => {
    const partial = 'digraph { __start0 -> p; p -> q [label="a / 1"]; q -> p [label="b / 2"];\n';
    const { machine, notices } = await readMachine(`${partial}}`);
    expect(['ab', 'b', 'ba'].map(runner(machine))).toEqual(['2', '(no step)', '(no step)']);
    expect(notices.join()).toContain('state "p" has no step for "b"');
    await expect(readMachine(`${partial}p -> p [label="a / 1"] }`)).rejects.toThrow(
      /line 2: state "p" has two/,
    );
  });
});

test('a Mealy machine of JFLAP is read', async () => {
  const text = jflap(
    [
      [0, 'a', 1, '<transout>x</transout>'],
      [1, 'a', 0, '<transout>y</transout>'],
    ],
    { type: 'mealy', states: ['<initial/>', ''] },
  );
  expect(['a', 'aa'].map(runner((await readMachine(text)).machine))).toEqual(['x', 'y']);
});

describe('queries', () => {
  test('words are run through classes, and an unknown input is an error', () => {
    expect(['7', '42', '4é'].map(runner(code()))).toEqual(['422 too_short', '200', '422 invalid']);
    expect(() => run(shop(), 'login quit')).toThrow('"quit", is not in the alphabet');
  });

  test.each(KINDS)('the selected words of a %s machine are those with that output', (kind) => {
    const words = allWords(['a', 'b'], 5).slice(kind === 'mealy' ? 1 : 0);
    for (let seed = 0; seed < 10; seed++) {
      const machine = toMachineModel(randomMachine(new Random(seed), kind, 4));
      const output = run(machine, 'ab');
      const language = select(machine, output);
      expect(words.filter((word) => accepts(language, word))).toEqual(
        words.filter((word) => run(machine, word) === output),
      );
    }
  });

  test('an output has a regex, and one that is never given an error', async () => {
    expect(await writeModel(select(code(), '422 too_short'), 'regex')).toBe('\\d?\n');
    expect(() => select(code(), '422')).toThrow('its outputs are {"200", "422 invalid", "422 too_short"}');
  });

  test('a change is told by its shortest word', () => {
    const { equal, witnesses, alphabet } = diff(shop(), shop('200'));
    expect([equal, witnesses.map((change) => describeChange(change, alphabet))]).toEqual([
      false,
      ['after `login pay`: was 201, is 200'],
    ]);
    expect(diff(shop(), shop()).equal).toBe(true);
  });

  test('a change within a class is found', () => {
    expect(diff(code(), code('0-8')).witnesses).toEqual([
      { word: ['9'], left: '422 too_short', right: '422 invalid' },
      { word: ['0', '9'], left: '200', right: '422 invalid' },
    ]);
  });

  test('an input that only one machine has is a difference', () => {
    const smaller = {
      format,
      kind: 'mealy',
      alphabet: ['pay'],
      states: 1,
      initial: 0,
      transitions: [[0, 'pay', '401', 0]],
    };
    expect(diff(shop(), smaller as never)).toMatchObject({
      equal: false,
      witnesses: [],
      inputs: { onlyLeft: ['login'], onlyRight: [] },
    });
  });

  test('a property is checked on the traces', () => {
    expect(subset(shop(), /(?!.*\/500).*/).included).toBe(true);
    expect(subset(shop('500'), /(?!.*\/500).*/).witness).toEqual(['login/200', 'pay/500']);
    expect(() => subset(code(), /.*/)).toThrow('--select');
  });
});

describe('pictures', () => {
  test('read as the caption says, a folded Mealy machine has every step', () => {
    let folds = 0;
    for (let seed = 0; seed < 100; seed++) {
      const random = new Random(seed);
      const { outputs } = randomMachine(random, 'mealy', 5, 3);
      const targets = outputs.map((_, slot) =>
        slot >= 12 ? 4 : [Math.floor(slot / 3), 4, random.below(5)][random.below(3)],
      );
      const machine = new Machine({ kind: 'mealy', alphabet: ['a', 'b', 'c'], targets, outputs });
      const { states, edges } = machinePicture(machine);
      states.forEach(({ folded }, state) => {
        folds += folded.length;
        const drawn = edges.flatMap(({ from, to, lines }) =>
          from === state ? lines.map((line) => `${line} → ${to}`) : [],
        );
        const steps = [...drawn, ...folded].map((line) => line.split(/ [/→] /));
        machine.alphabet.forEach((input, letter) => {
          const named = (name: string) => steps.find(([inputs]) => inputs.split(', ').includes(name));
          const [, output, to = state] = (named(input) ?? named('other'))!;
          expect([output, Number(to)]).toEqual([
            machine.stepOutput(state, letter),
            machine.next(state, letter),
          ]);
        });
      });
    }
    expect(folds).toBeGreaterThan(100);
  });

  test('the arrows to a common error are folded, unless all are asked for', async () => {
    const arrows = async (options?) => (await writeModel(code(), 'mermaid', options)).match(/-->\|/g)!.length;
    expect([await arrows(), await arrows({ arrows: 'all' })]).toEqual([2, 6]);
    expect(await writeModel(code(), 'svg')).toMatch(/other → 2[^]*>2: 422 invalid</);
  });
});
