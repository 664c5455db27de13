import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { METHOD_NAMES } from '../../automata/inclusion/methods.js';
import { unfoldLength } from '../../automata/nfa/length-limit.js';
import { toModel } from '../../automata/nfa/model.js';
import { acceptedWords, rejectedWords } from '../../automata/words/enumerate.js';
import { toWord } from '../../automata/words/word.js';
import { regexAsModel } from '../../formats/regex/compile.js';
import { accepts } from '../../library/accepts.js';
import { diff } from '../../library/diff.js';
import { readModel, writeModel } from '../../library/formats.js';
import { subset } from '../../library/subset.js';
import { transform } from '../../library/transform.js';
import { allWords, arbitraryNfa, modelAccepts } from '../support/automata.js';

const LONGEST = 7;
const words = allWords(['a', 'b'], LONGEST);
const limited = fc
  .tuple(arbitraryNfa(4), fc.option(fc.nat(5), { nil: undefined }))
  .map(([nfa, maxLength]) => nfa.withMaxLength(maxLength));
const truly = (model, word) => word.length <= (model.maxLength ?? Infinity) && modelAccepts(model, word);
const short = (found) => found.filter((word) => word !== null && word.length <= LONGEST);
const modelOf = (regex: RegExp, maxLength?: number) => ({ ...transform('canonical', regex), maxLength });
const native = (written: string) => {
  const [, body = written, flags = ''] = /^\/(.*)\/(u)$/.exec(written.trim()) ?? [];
  return new RegExp(`^(?:${body.trim()})$`, flags);
};

describe('against every short word', () => {
  test('words are listed in order, and unfolding keeps them', () => {
    fc.assert(
      fc.property(limited, (nfa) => {
        const model = toModel(nfa);
        const first = (found, count) =>
          Array.from({ length: count }, () => toWord(found.next().value, nfa.alphabet));
        const [yes, no] = [true, false].map((side) => words.filter((word) => truly(model, word) === side));
        const accepted = acceptedWords(nfa);
        expect(first(accepted, yes.length)).toEqual(yes);
        if (nfa.maxLength !== undefined) expect(accepted.next().done).toBe(true);
        expect(first(rejectedWords(nfa), Math.min(no.length, 12))).toEqual(no.slice(0, 12));
        const unfolded = toModel(unfoldLength(nfa));
        expect(words.filter((word) => modelAccepts(unfolded, word))).toEqual(yes);
      }),
      { numRuns: 60 },
    );
  });

  test('diff and each method of subset find the first differences', () => {
    fc.assert(
      fc.property(limited, limited, (a, b) => {
        const [left, right] = [toModel(a), toModel(b)];
        const lost = words.filter((word) => truly(left, word) && !truly(right, word));
        const { onlyLeft, more } = diff(left, right);
        expect(short([onlyLeft, ...more.onlyLeft])).toEqual(lost.slice(0, 5));
        for (const method of METHOD_NAMES) {
          const found = short([subset(left, right, { method }).witness]);
          expect(found.map((word) => word.length)).toEqual(lost.slice(0, 1).map((word) => word.length));
          for (const word of found) expect(lost).toContainEqual(word);
        }
      }),
      { numRuns: 150 },
    );
  });

  test('the regex means the same to JavaScript', async () => {
    await fc.assert(
      fc.asyncProperty(limited, async (nfa) => {
        const model = toModel(nfa);
        const regex = native(await writeModel(model, 'regex'));
        expect(words.filter((word) => regex.test(word.join('')))).toEqual(
          words.filter((word) => truly(model, word)),
        );
      }),
      { numRuns: 60 },
    );
  });
});

describe('a limit of 4,096', () => {
  const address = modelOf(/[a-z]+@[a-z]+(\.[a-z]+)*/, 4096);

  test('is compared without counting states', () => {
    expect(diff(address, { ...address, maxLength: 4095 })).toMatchObject({
      relation: 'shrank',
      onlyLeft: { length: 4096 },
    });
    expect(subset(/[a-z]+@[a-z]+/, address).witness).toHaveLength(4097);
    expect([4094, 4095].map((length) => accepts(address, `a@${'b'.repeat(length)}`))).toEqual([true, false]);
  });

  test.each(['json', 'dot', 'jff', 'mata'] as const)('reads back from %s', async (format) => {
    expect((await readModel(await writeModel(address, format))).model).toEqual(address);
  });

  test('reads back from a regex', async () => {
    const regex = regexAsModel((await writeModel(address, 'regex')).trim());
    expect(regex.maxLength).toBe(4096);
    expect(diff(toModel(regex), address).equal).toBe(true);
  });

  test.each(['canonical', 'dfa', 'co-res'] as const)('stays through the transform %s', (name) => {
    expect(transform(name, address).maxLength).toBe(4096);
  });
});

test('a regex counts characters as the limit does, line breaks and astral ones too', async () => {
  const regex = native(await writeModel(modelOf(/a[^b]*/u, 3), 'regex'));
  expect(['a😀😀', 'a\n\n', 'a😀😀😀', 'a\n\n\n'].map((text) => regex.test(text))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(await writeModel(modelOf(/[a-z]+/, 63), 'regex')).toBe('[a-z]{1,63}\n');
  expect(await writeModel(modelOf(/ab?/, 63), 'regex')).toBe('ab?\n');
  expect(accepts(/(?=.{0,64}$).*/, '😀'.repeat(33))).toBe(false);
});

test.each([
  ["S -> 'a' S 'b' | ε", 9, 'aaaaabbbbb'],
  ["S -> 'a' S 'b' | 'b' 'a'", 1, 'ba'],
  ["S -> A A\nA -> 'a' 'a' | 'a'", 3, 'aaaa'],
  ["S -> A A\nA -> 'a' 'a' | 'a'", 4, undefined],
])('the grammar %j in a model of at most %i characters', (grammar, maxLength, witness) => {
  expect(subset({ grammar }, modelOf(/[ab]*/, maxLength)).witness?.join('')).toBe(witness);
});

test('a limit holds for the left side of a one-counter net, and counts the characters of named symbols', () => {
  const net = {
    format: 'residua-ocn/1',
    alphabet: ['a'],
    states: 1,
    initial: 0,
    counter: 3,
    transitions: [[0, 'a', -1, 0]],
  } as const;
  expect([3, 4].map((maxLength) => subset(modelOf(/a*/, maxLength), net).included)).toEqual([true, false]);
  const steps = { alphabet: ['go'], states: 1, initial: [0], accepting: [0], transitions: [[0, 'go', 0]] };
  expect(subset(steps, modelOf(/[a-z ]*/, 7)).witness).toEqual(['go', 'go', 'go']);
  expect(() => accepts({ ...steps, maxLength: 3 }, 'go')).toThrow(/maxLength: it counts characters/);
});

test.each([-1, 1.5, '3'])('maxLength %j is refused', (maxLength) => {
  expect(() => accepts(modelOf(/a*/, maxLength as number), 'a')).toThrow(/at \/maxLength/);
});
