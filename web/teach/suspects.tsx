import type { VNode } from 'preact';
import { wordKey } from '../../automata/words/word.js';
import type { Suspects as SuspectList } from '../../server/schemas/answers.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { pathOf } from '../session/use-session.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { count } from '../ui/text.js';
import { AnswerBadge, fate } from '../words/answer-badge.js';
import { WordChips } from '../words/word-chips.js';
import type { Lesson } from './lesson.js';

/** Answers whose reversal would make the language markedly plainer. Shows nothing while there are none. */
export function Suspects({ lesson }: { lesson: Lesson }): VNode | null {
  const { session } = lesson;
  const { value } = useLive(() => get<SuspectList>(pathOf(session, '/suspects')), [session.id], ['question']);
  if (!value?.suspects.length) return null;
  return (
    <Card class="suspects" title="Was this a slip?">
      <ul class="rows">
        {value.suspects.map(({ word, accepted, states, description }) => (
          <li key={wordKey(word)}>
            <div class="stack tight grow">
              <div class="row">
                <WordChips word={word} />
                <AnswerBadge accepted={accepted} />
              </div>
              <p class="hint">
                If it were {fate(!accepted)},{' '}
                {description ? `the format could be: ${description}` : `${count(states, 'state')} would do`}.
              </p>
            </div>
            <Button small onClick={() => lesson.correct([{ word, accepted: !accepted }])}>
              {accepted ? 'Reject it' : 'Accept it'}
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
