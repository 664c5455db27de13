import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { quoteWord } from '../../automata/word.js';
import type { Receipt } from '../../server/schemas/answers.js';
import { send } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { count } from '../ui/text.js';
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
    const answers = await readWordListFile(chosen, session);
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
        ? `Imported ${count(answers.length, 'answer')}.`
        : 'Nothing was imported. Settle the contradiction, then upload it again.',
    );
    setList(undefined);
  });
  return (
    <div class="stack tight">
      <WordListPicker value={list} onChange={importing.run} error={importing.error} />
      <p class="hint" role="status">
        {importing.busy ? 'Importing…' : report}
      </p>
    </div>
  );
}
