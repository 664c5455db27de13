import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { quoteWord } from '../../automata/word.js';
import type { Receipt } from '../../server/schemas/answers.js';
import { send } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { Button } from '../ui/button.js';
import { count, sentence } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { readWordListFile, type WordListFile } from '../words/word-list-file.js';
import { WordListPicker } from '../words/word-list-picker.js';
import type { Lesson } from './lesson.js';
import { myName } from './person.js';

const CLASH = 'Nothing was imported, since the list contradicts earlier answers.';

export function AnswerImport({ lesson }: { lesson: Lesson }): VNode {
  const { session } = lesson;
  const { alphabet } = session;
  const [list, setList] = useState<WordListFile>();
  const [report, setReport] = useState('');
  const importing = useAction(async (chosen: WordListFile | undefined, method: 'POST' | 'PUT' = 'POST') => {
    setList(chosen);
    setReport('');
    if (!chosen) return;
    const { words: answers, notices } = await readWordListFile(chosen, { alphabet });
    const bare = answers.find(({ accepted }) => accepted === undefined);
    if (bare)
      throw new Error(`each word needs a yes or a no, and ${quoteWord(bare.word, alphabet)} has none`);
    // Over HTTP, since a list may be larger than a socket message.
    const request = send<Receipt>(method, pathOf(session, '/answers'), { answers, by: myName.value });
    if (await lesson.follow(request)) {
      setReport([`imported ${count(answers.length, 'answer')}`, ...notices].map(sentence).join(' '));
      setList(undefined);
    } else {
      setReport(CLASH);
    }
  });
  return (
    <>
      <WordListPicker
        value={list}
        onChange={importing.run}
        error={importing.error}
        report={importing.busy ? 'Importing…' : report}
      />
      {report === CLASH && (
        <Button small onClick={() => importing.run(list, 'PUT')}>
          Import it, and overrule them
        </Button>
      )}
    </>
  );
}
