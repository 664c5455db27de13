import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeAnswersCsv } from '../../../formats/word-lists/answers-csv.js';
import { decodeText } from '../../../formats/common/decode.js';
import { readWordList, type WordListOptions } from '../../../formats/word-lists/read.js';

/** Each word with its symbols joined by dots, after + or - if it is labelled. */
async function list(text: string, alphabet: Iterable<string> = 'ab', options?: WordListOptions) {
  const words = await readWordList(text, [...alphabet].sort(), options);
  return words.map(
    ({ word, accepted }) => (accepted === undefined ? '' : accepted ? '+' : '-') + word.join('.'),
  );
}

test.each([
  'ab\nε\nb',
  '\uFEFFab\r\n\r\nλ\r\n b \r\n',
  '# examples\nword\n"ab"\n""\nb',
  'Words to try first\n\nab\nε\nb',
  'a b\nε\nb',
  'id,word\n1,ab\n2,\n3,b',
  'ab,,\nε,,\nb,,',
  '["ab", [], ["b"]]',
  '{"words": ["ab", "ε", {"word": "b"}]}',
  '3 2\n-1 2 a b\n-1 0\n? 1 b',
])('the words %j', async (text) => {
  expect(await list(text)).toEqual(['a.b', '', 'b']);
});

test.each([
  'word,accepted\nab,yes\nε,no\nb,no',
  'ab,true\n,false\nb,FALSE',
  'ab\t1\nε\t0\nb\t0',
  '+;ab\n-;ε\n-;b',
  '```csv\nab,1\nε,0\nb,0\n```\n',
  'ab|y\nε|n\nb|n',
  'ab, Yes \n"", No\n b ,no',
  'sep=;\nLabel;Word\nWAHR;ab\nFALSCH;\nFALSCH;b',
  'Examples, as of May;;\n;;\nID;WORD;LABEL;note\n1;ab;1;"two\nlines"\n;;\n2;ε;0;\n3;b;0;x',
  'My "best" words\nab,1\nε,0\nb,0',
  'Wort;Ergebnis\nab;1\nε;0\nb;0',
  'code,valid\nab,1\nε,0\nb,0',
  'ab,valid\nε,invalid\nb,invalid',
  'word,label\n="ab",yes\n\',no\n\'b,no',
  'ab yes\nε no\nb no',
  'ab: yes\nε: no\nb -> no',
  '+ ab\n- ε\n- b',
  '+ab\n-\n-b',
  '[["ab", 1], ["", "no"], {"input": "b", "is_valid": false}]',
  '[{"word": ["a", "b"], "accepted": true}, {"Word": "", "Label": "no"}, ["b", false]]',
  '{"answers": [{"word": "ab", "accepted": true}, {"word": [], "accepted": false}, [["b"], 0]]}',
  '{"positive": ["ab"], "negative": ["", "b"]}',
  '{"ab": true, "": false, "b": false}',
  '{"word": "ab", "accepted": true}\n{"word": "", "accepted": false}\n{"word": "b", "accepted": false}',
  'A sample\n3 2\n1 2 0 1 \n0 0\n\n0 1 1',
])('the labelled words %j', async (text) => {
  expect(await list(text)).toEqual(['+a.b', '-', '-b']);
});

test('words that look like labels stay words', async () => {
  expect(await list('1\n0\n01', '01')).toEqual(['1', '0', '0.1']);
  expect(await list('1,0\n0,1', '01')).toEqual(['-1', '+0']);
  expect(await list('1\t1\n0\t0', '01')).toEqual(['+1', '-0']);
  expect(await list('label\tword\n1\t10\n0\t0\n1\t100', '01')).toEqual(['+1.0', '-0', '+1.0.0']);
  expect(await list('1 2\n1 0', '01')).toEqual(['+']);
  expect(await list('1,011\n0,1', '01')).toEqual(['+0.1.1', '-1']);
  expect(await list('2 2\n1 2 0 1\n0 1 1', '01')).toEqual(['+0.1', '-1']);
});

test('a tab sets off a label, also where symbols have names', async () => {
  expect(await list('10 1\t1\n0\t0', ['0', '1', '10'])).toEqual(['+10.1', '-0']);
});

test('an accent may be saved apart from its letter', async () => {
  expect(await list('e\u0301b', 'éb')).toEqual(['é.b']);
  expect(await list('e\u0301b', 'eb\u0301')).toEqual(['e.\u0301.b']);
});

test('symbols may be long, or hold delimiters', async () => {
  const alphabet = ['log in', 'pay', 'f(a,b)'];
  expect(await list('log in pay\nf(a,b) pay\nf(a,b)', alphabet)).toEqual([
    'log in.pay',
    'f(a,b).pay',
    'f(a,b)',
  ]);
  expect(await list('log in pay,yes\n"f(a,b)",no', alphabet)).toEqual(['+log in.pay', '-f(a,b)']);
  expect(await list('[]\n[[]]', '[]')).toEqual(['[.]', '[.[.].]']);
  expect(await list('a, \n#', 'a, #')).toEqual(['a.,. ', '#']);
});

test('a line that could be a word or a row names the option', async () => {
  await expect(list('10,1\n11,0', '01,')).rejects.toThrow(/line 1: .*--examples-format lines/);
  expect(await list('10,1', '01,', { format: 'lines' })).toEqual(['1.0.,.1']);
  expect(await list('10,1', '01,', { format: 'csv' })).toEqual(['+1.0']);
});

test('with classes, words are real text', async () => {
  const classes = { 0: '[0-9]' };
  expect(await list('version,ok\n1.20,yes\n1.x,no\n1 2,no\n.,no', '0.', { classes })).toEqual([
    '+1...2.0',
    '-.',
  ]);
  expect(await list('1  ,yes\n"1 ",no', '0.', { classes })).toEqual(['+1']);
  await expect(list('1.x,yes', '0.', { classes })).rejects.toThrow(/line 1: symbol 3/);
});

test('where any text is a word, a title does not hide the labels below it', async () => {
  const options = { classes: { a: '[^@]' } };
  expect(await list('Users\nb@c,yes\nb,no', '@a', options)).toEqual(['+b.@.c', '-b']);
  await expect(list('Users\nb@c,1\nb,0', '@a', options)).rejects.toThrow(/line 2: .*--examples-format/);
});

test.each([
  ['ab\nac', /line 2: symbol 2 of "ac", "c", is not in the alphabet/],
  ['xyz\nab', /line 1: symbol 1/],
  ['word,label\nab,yes\nb,maybe', /line 3: "maybe" is not a label/],
  ['ab,maybe\na,yes\nb,no', /line 1: "maybe" is not a label/],
  ['ab,yes\nb,no\nab,no', /line 3: "ab" has the opposite label earlier \(line 1\)/],
  ['word,rejected\nab,yes', /yes might mean rejected/],
  ['word,label\nab,yes\n"b,no\na,no', /line 3: .*never closed/],
  ['word,label\na,b,yes', /line 2: .*more cells/],
  ['a,b,yes', /several columns/],
  ['3 2\n1 1 a\n0 1 b', /promises 3 words, but the file has 2/],
  ['2 2\n1 1 a\n0 2 b', /line 3: the length is given as 2/],
  ['["ab", 7]', /at \/1: expected a word/],
  ['[{"word": "a", "rejected": true}]', /under "accepted"/],
  ['["ab",\n', /line 1: not valid JSON/],
])('%j is refused', async (text, reason) => {
  await expect(list(text)).rejects.toThrow(reason);
});

describe('exported answers', () => {
  test('are guarded against a spreadsheet', () => {
    const words = ['abba', '', '007', '1e5', '=1+1', '-', '@a', 'true', '1,"2'];
    const csv = writeAnswersCsv(
      words.map((text) => ({ word: [...text], accepted: text === '' })),
      [...new Set(words.join(''))].sort(),
    );
    expect(csv).toBe(
      `\uFEFFword,accepted\r\nabba,no\r\nε,yes\r\n'007,no\r\n'1e5,no\r\n'=1+1,no\r\n'-,no\r\n'@a,no\r\n'true,no\r\n"'1,""2",no\r\n`,
    );
  });

  test('import again unchanged', async () => {
    const part = fc.constantFrom(
      ...'ab01\'",;|\t\n\r =+-[]#ελ😀\ud800\uFEFF',
      'yes',
      'word',
      'accepted',
      'sep=',
      'a b',
    );
    const symbol = fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
    const answersOver = (alphabet: string[]) =>
      fc.uniqueArray(
        fc.record({ word: fc.array(fc.constantFrom(...alphabet), { maxLength: 4 }), accepted: fc.boolean() }),
        {
          selector: ({ word }) => JSON.stringify(word),
        },
      );
    const cases = fc
      .oneof(
        fc.uniqueArray(part, { minLength: 1, maxLength: 5 }),
        fc.uniqueArray(symbol, { minLength: 1, maxLength: 3 }),
      )
      .chain((symbols) => fc.tuple(fc.constant(symbols.sort()), answersOver(symbols)));
    await fc.assert(
      fc.asyncProperty(cases, async ([alphabet, answers]) => {
        const file = Buffer.from(writeAnswersCsv(answers, alphabet));
        expect(await readWordList(decodeText(file), alphabet)).toEqual(answers);
      }),
      { numRuns: 500 },
    );
  });
});
