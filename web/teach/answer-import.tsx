import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { WordListBody } from '../../server/schemas/answers.js';
import { send } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { Button } from '../ui/button.js';
import { count, sentence } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { GUESSED_ENCODING, readText } from '../words/read-text.js';
import type { WordListFile } from '../words/word-list-file.js';
import { WordListPicker } from '../words/word-list-picker.js';
import type { Lesson } from './lesson.js';
import { myName } from './person.js';

const CLASH = 'Nothing was imported, since the list contradicts earlier answers.';

export function AnswerImport({ lesson }: { lesson: Lesson }): VNode {
  const [list, setList] = useState<WordListFile>();
  const [report, setReport] = useState('');
  const importing = useAction(async (chosen: WordListFile | undefined, overwrite?: boolean) => {
    setList(chosen);
    setReport('');
    if (!chosen) return;
    const { text, guessed } = await readText(chosen.file, chosen.encoding);
    const body: WordListBody = { text, format: chosen.format, overwrite, by: myName.value };
    const receipt = await lesson.follow(send('POST', pathOf(lesson.session, '/answers/import'), body));
    if (receipt) {
      const { changed, notices = [] } = receipt;
      const remarks = [
        `imported ${count(changed, 'new answer')}`,
        ...(guessed ? [GUESSED_ENCODING] : []),
        ...notices,
      ];
      setReport(remarks.map(sentence).join(' '));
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
        <Button small onClick={() => importing.run(list, true)}>
          Import it, and overrule them
        </Button>
      )}
    </>
  );
}
