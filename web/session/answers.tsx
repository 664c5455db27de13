import { Search } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { wordKey } from '../../automata/words/word.js';
import { showOutput } from '../../formats/text/compare-machines.js';
import type { AnswerPage } from '../../server/schemas/answers.js';
import type { Session } from '../../server/schemas/sessions.js';
import type { OutputsReply } from '../../server/schemas/tools.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { AnswerImport } from '../teach/answer-import.js';
import { Disputes } from '../teach/disputes.js';
import { type Lesson, useLesson } from '../teach/lesson.js';
import { Suspects } from '../teach/suspects.js';
import { Card } from '../ui/card.js';
import { Empty, Pending } from '../ui/feedback.js';
import { SelectField, TextField } from '../ui/field.js';
import { Pager } from '../ui/pager.js';
import { Segments } from '../ui/segments.js';
import { count } from '../ui/text.js';
import { useAsync } from '../ui/use-async.js';
import { AnswerRow } from './answer-row.js';
import { pathOf } from './use-session.js';

const PAGE_SIZE = 50;
const FILTERS = [
  [undefined, 'All'],
  [true, 'Accepted'],
  [false, 'Rejected'],
] as const;

/** Every answer, searchable. Those of a person can be changed. */
export function Answers({ session }: { session: Session }): VNode {
  return session.teacherType === 'human' ? (
    <ChangeableAnswers session={session} />
  ) : (
    <div class="with-aside">
      <AnswerSearch session={session} />
    </div>
  );
}

function ChangeableAnswers({ session }: { session: Session }): VNode {
  const lesson = useLesson(session);
  return (
    <>
      <Disputes lesson={lesson} />
      <div class="with-aside">
        <AnswerSearch session={session} lesson={lesson} />
        <div class="stack loose">
          <Suspects lesson={lesson} />
          <Card title="Import answers">
            <p class="hint">A word list with a label for each word: CSV, TSV, JSON or Abbadingo.</p>
            <AnswerImport lesson={lesson} />
          </Card>
        </div>
      </div>
    </>
  );
}

function AnswerSearch({ session, lesson }: { session: Session; lesson?: Lesson }): VNode {
  const [query, setQuery] = useState<{ q: string; accepted?: boolean; output?: string; offset: number }>({
    q: '',
    offset: 0,
  });
  const narrow = (change: Partial<typeof query>): void => setQuery({ ...query, offset: 0, ...change });
  const { value: page, error } = useLive(
    () =>
      get<AnswerPage>(pathOf(session, '/answers'), {
        ...query,
        q: query.q || undefined,
        order: 'newest',
        limit: PAGE_SIZE,
      }),
    [query],
    ['answers', 'session'],
  );
  const filter = !session.outputs && (
    <Segments
      label="Show"
      options={FILTERS}
      value={query.accepted}
      onChange={(accepted) => narrow({ accepted })}
    />
  );
  return (
    <Card title={page ? count(page.total, 'answer') : 'Answers'} tools={filter}>
      <div class="halves">
        <TextField label="Find a word" type="search" value={query.q} onChange={(q) => narrow({ q })} />
        {session.outputs && session.progress.round > 0 && (
          <OutputFilter session={session} value={query.output} onChange={(output) => narrow({ output })} />
        )}
      </div>
      {!page && <Pending error={error} />}
      {page?.total === 0 && (
        <Empty icon={Search} title={session.progress.queries > 0 ? 'No such answer' : 'No answers yet'} />
      )}
      <ul class="rows">
        {page?.answers.map((answer) => (
          <AnswerRow key={wordKey(answer.word)} answer={answer} lesson={lesson} detailed />
        ))}
      </ul>
      {page && <Pager noun="answers" {...page} onChange={(offset) => narrow({ offset })} />}
    </Card>
  );
}

interface OutputFilterProps {
  session: Session;
  value: string | undefined;
  onChange: (output: string | undefined) => void;
}

function OutputFilter({ session, value, onChange }: OutputFilterProps): VNode {
  const loaded = useAsync(() => get<OutputsReply>(pathOf(session, '/outputs')), [session.status]);
  const outputs = [undefined, ...(loaded.value?.outputs ?? []).map(({ output }) => output)];
  return (
    <SelectField
      label="Last output"
      options={outputs.map(
        (output, i) => [String(i), output === undefined ? 'Any' : showOutput(output)] as const,
      )}
      value={String(outputs.indexOf(value))}
      onChange={(i) => onChange(outputs[Number(i)])}
    />
  );
}
