import { describe, expect, test } from 'vitest';
import { acceptor, accepts, InputError, readModel, writeModel } from '../../index.js';
import { SAMPLES } from '../formats/support.js';
import { allWords } from '../support/automata.js';

describe('readModel', () => {
  test('gives plain data and the format', async () => {
    expect(await readModel(SAMPLES.jff.replace(/<state id="2".*/, ''))).toStrictEqual({
      model: {
        format: 'residua-model/1',
        alphabet: ['a', 'b'],
        states: 2,
        initial: [0],
        accepting: [1],
        transitions: [
          [0, 'a', 1],
          [1, 'b', 1],
        ],
      },
      format: 'jff',
      notices: [],
    });
  });

  test('takes bytes, and the options that settle a file', async () => {
    const bytes = Buffer.from('digraph { p -> q [label="\xe6"] }', 'latin1');
    const guessed = await readModel(bytes, { initial: ['p'] });
    expect(guessed.notices).toEqual([
      expect.stringContaining('Windows-1252'),
      expect.stringContaining('no state is marked as accepting'),
    ]);
    const told = await readModel(bytes, { encoding: 'windows-1251', initial: ['p'], accepting: ['q'] });
    expect([accepts(told.model, 'ж'), told.notices]).toEqual([true, []]);
  });

  test.each([undefined, { alphabet: [] }, 'model.dot'])('%j is an InputError', async (content) => {
    await expect(readModel(content as never)).rejects.toThrow(InputError);
  });
});

describe('writeModel', () => {
  const regex = /^[ab]*a\d?$/;
  const words = allWords([...'ab7x'], 4).map((word) => word.join(''));
  const matching = words.filter((word) => regex.test(word));

  test.each([undefined, 'dot', 'jff', 'mata'] as const)('%s keeps the language of a RegExp', async (to) => {
    const { model, format } = await readModel(await writeModel(regex, to));
    expect([words.filter(acceptor(model)), format]).toEqual([matching, to ?? 'json']);
  });

  test('a written regex runs natively', async () => {
    const written = new RegExp(`^(?:${(await writeModel(regex, 'regex')).trim()})$`);
    expect(words.filter((word) => written.test(word))).toEqual(matching);
  });

  test('an unknown format is refused with the known ones', async () => {
    await expect(writeModel(regex, 'png' as never)).rejects.toThrow(/"png"; the formats are json, dot, svg/);
  });
});

describe('accepts', () => {
  const shop = {
    alphabet: ['login', 'pay'],
    states: ['out', 'in', 'done'],
    initial: ['out'],
    accepting: ['out'],
    transitions: [
      ['out', 'login', 'in'],
      ['in', 'pay', 'done'],
      ['done', null, 'out'],
    ],
  };

  test('takes symbols or typed text', () => {
    const words = [['login', 'pay'], 'login pay', [], '', 'ε', ['login'], 'pay'];
    expect(words.map(acceptor(shop))).toEqual([true, true, true, true, true, false, false]);
  });

  test('takes a symbol outside the alphabet for a mistake, unless given a regex', () => {
    expect(accepts(/ab*/, 'abc')).toBe(false);
    expect(() => accepts(JSON.parse(SAMPLES.json), 'abc')).toThrow(/"c"/);
    expect(() => accepts(shop, 'loginpay')).toThrow(/put spaces between symbols/);
  });

  test('refuses what is no model or no word', () => {
    expect(() => accepts(SAMPLES.dot as never, 'a')).toThrow(/readModel/);
    expect(() => accepts(/\d/, 7 as never)).toThrow(/a word is a string or an array of strings/);
    expect(() => accepts(/\d/, [7] as never)).toThrow(InputError);
  });
});
