import { describe, expect, test } from 'vitest';
import { TEXT } from '../../../automata/words/word.js';
import { writeAnswersCsv } from '../../../formats/word-lists/answers-csv.js';
import { readWordList } from '../../../formats/word-lists/read.js';

/** Each word with + or - before it if it has a label, and the notices. */
async function listed(text: string, alphabet: readonly string[]) {
  const notices: string[] = [];
  const entries = await readWordList(text, alphabet, { notify: (notice) => notices.push(notice) });
  const words = entries.map(
    ({ word, accepted }) => (accepted === undefined ? '' : accepted ? '+ ' : '- ') + word.join(''),
  );
  return { words, notices: notices.join('\n') };
}

describe.each([[['a', 'b']], [TEXT]])('over the alphabet %j', (alphabet) => {
  test.each([
    '# accepted\nab\naab\n# rejected\nba\n',
    '## Valid examples (2)\nab\n# a longer one\naab\n\n## Invalid examples\nba',
    'Should match:\nab\naab\nShould not match:\nba',
    '[positive]\nab\naab\n[negative]\nba',
    '// good\nab\naab\n// bad\nba',
    'Accepted\nab\naab\nRejected\nba',
    'ab yes\naab yes\nba no',
    'ab: yes\naab: yes\nba: no',
    '+ ab\n+ aab\n- ba',
    'ab\t1\naab\t1\nba\t0',
  ])('the labels of %j are kept', async (text) => {
    expect((await listed(text, alphabet)).words).toEqual(['+ ab', '+ aab', '- ba']);
  });

  test.each([
    'accepted,rejected\nab,ba\naab,\n',
    'My words\n\nValid;Invalid;Remark\nab;ba;short\naab;;long',
    'accepted, rejected\nab, ba\naab, ',
    'positive\tnegative\nab\tba\naab',
  ])('%j has a column for each label', async (text) => {
    expect((await listed(text, alphabet)).words).toEqual(['+ ab', '- ba', '+ aab']);
  });

  test('a comment that speaks of labels is pointed out', async () => {
    expect(await listed('# rejected since version 2\nab', alphabet)).toEqual({
      words: ['ab'],
      notices: expect.stringContaining('write "# accepted" or "# rejected"'),
    });
  });
});

test('a count and lengths without labels are no words', async () => {
  const digits = [...'0123456789'];
  expect(await listed('3 4\n2 0 1\n1 3\n3 1 2 0\n', digits)).toEqual({
    words: ['01', '3', '120'],
    notices: expect.stringContaining('--examples-format lines'),
  });
  await expect(listed('4 4\n2 0 1\n1 3\n3 1 2 0\n', digits)).rejects.toThrow('promises 4 words');
});

describe('with no alphabet', () => {
  test.each([
    [['+14155552671', '+442071838750']],
    [['#fff', '#bad', '//host/path']],
    [['(1, 2)', '3,5', '[::1]']],
    [['true', 'false', 'valid']],
    [['é😀', 'a b']],
  ])('the lines %j are words', async (words) => {
    expect(await listed(words.join('\r\n'), TEXT)).toEqual({ words, notices: '' });
  });

  test('stray space is kept, and pointed out', async () => {
    expect(await listed('a\nb \n', TEXT)).toEqual({
      words: ['a', 'b '],
      notices: expect.stringContaining('line 2'),
    });
  });

  test.each([[["'a", '=1+1', 'a,b', ' x', '', '"']], [['a\nb', 'ε', '["a"]']]])(
    'the export of %j reads back',
    async (texts) => {
      const answers = texts.map((text, i) => ({ word: [...text], accepted: i % 2 === 0 }));
      expect(await readWordList(writeAnswersCsv(answers, TEXT), TEXT)).toEqual(answers);
    },
  );
});

test('outputs are exported as text', () => {
  const answers = [
    { word: ['a'], output: '200' },
    { word: ['a', 'a'], output: ['200', '=bad,\nworse'] },
  ];
  expect(writeAnswersCsv(answers, ['a'])).toBe('\uFEFFword,output\r\na,200\r\naa,"\'=bad,\nworse"\r\n');
});
