import type { VNode } from 'preact';
import { wordKey } from '../../automata/words/word.js';
import type { AnswerPage } from '../../server/schemas/answers.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { AnswerRow } from '../session/answer-row.js';
import { pathOf } from '../session/use-session.js';
import { hrefOf } from '../shell/router.js';
import { Card } from '../ui/card.js';
import { count } from '../ui/text.js';
import type { Lesson } from './lesson.js';

const SHOWN = 5;

export function Recent({ lesson, tools }: { lesson: Lesson; tools: VNode }): VNode {
  const { session } = lesson;
  const { value: page } = useLive(
    () => get<AnswerPage>(pathOf(session, '/answers'), { order: 'newest', limit: SHOWN }),
    [session.id],
    ['answers'],
  );
  const total = page?.total ?? 0;
  return (
    <Card class="recent" title="Latest answers" tools={total > 0 && tools}>
      {total === 0 ? (
        <p class="hint">Your answers will show here. A slip does no harm: each can be changed at any time.</p>
      ) : (
        <ul class="rows">
          {page?.answers.map((answer) => (
            <AnswerRow key={wordKey(answer.word)} answer={answer} lesson={lesson} />
          ))}
        </ul>
      )}
      {total > SHOWN && (
        <a class="minor" href={hrefOf('sessions', session.id, 'answers')}>
          See all {count(total, 'answer')}
        </a>
      )}
    </Card>
  );
}
