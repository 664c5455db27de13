import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { quoteWord } from '../../automata/word.js';
import type { Receipt } from '../../server/schemas/answers.js';
import { send } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { count, sentence } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { readWordListFile, type WordListFile } from '../words/word-list-file.js';
import { WordListPicker } from '../words/word-list-picker.js';
import type { Lesson } from './lesson.js';
import { myName } from './person.js';

export function AnswerImport({ lesson }: { lesson: Lesson }): VNode {
  const { session } = lesson;
  const [list, setList] = useState<WordListFile>();
  const [report, setReport] = useState('');
  const importing = useAction(async (chosen: WordListFile | undefined) => {
    setList(chosen);
    setReport('');
    if (!chosen) return;
    const { words: answers, notices } = await readWordListFile(chosen, { alphabet: session.alphabet });
    const bare = answers.find(({ accepted }) => accepted === undefined);
    if (bare)
      throw new Error(
        `each word needs a yes or a no, and ${quoteWord(bare.word, session.alphabet)} has none`,
      );
    // Over HTTP, since a list may be larger than a socket message.
    const taken = await lesson.follow(
      send<Receipt>('POST', pathOf(session, '/answers'), { answers, by: myName.value }),
    );
    setReport(
      taken
        ? [`imported ${count(answers.length, 'answer')}`, ...notices].map(sentence).join(' ')
        : 'Nothing was imported. Settle the contradiction, then upload it again.',
    );
    setList(undefined);
  });
  return (
    <WordListPicker
      value={list}
      onChange={importing.run}
      error={importing.error}
      report={importing.busy ? 'Importing…' : report}
    />
  );
}
