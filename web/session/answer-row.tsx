import { Eraser } from 'lucide';
import type { VNode } from 'preact';
import type { KnownAnswer } from '../../server/schemas/answers.js';
import type { Lesson } from '../teach/lesson.js';
import { isMe, personName } from '../teach/person.js';
import { YesNo } from '../teach/yes-no.js';
import { Button } from '../ui/button.js';
import { fate } from '../words/answer-badge.js';
import { OutputBadge } from '../words/output-badge.js';
import { spokenWord } from '../words/symbols.js';
import { WordChips } from '../words/word-chips.js';

const ORIGINS: Partial<Record<KnownAnswer['origin'], string>> = {
  counterexample: 'A counterexample',
  test: 'A test',
  example: 'An example',
};

interface AnswerRowProps {
  answer: KnownAnswer;
  /** Makes the answer changeable. */
  lesson?: Lesson | undefined;
  detailed?: boolean;
}

export function AnswerRow({ answer, lesson, detailed }: AnswerRowProps): VNode {
  const { word, accepted, origin } = answer;
  const note = [detailed && ORIGINS[origin], authorship(answer)].filter(Boolean).join(' · ');
  return (
    <li>
      <div class="row grow">
        <WordChips word={word} />
        {note && <span class="hint">{note}</span>}
      </div>
      {lesson ? (
        <YesNo word={word} value={accepted} onChange={(accepted) => lesson.correct([{ word, accepted }])} />
      ) : (
        <OutputBadge output={answer.output ?? accepted} />
      )}
      {lesson && detailed && (
        <Button
          icon={Eraser}
          label={`Forget the answer for ${spokenWord(word)}`}
          look="quiet"
          onClick={() => lesson.tell('withdraw', { words: [word] })}
        />
      )}
    </li>
  );
}

function authorship({ by, replaces, accepted }: KnownAnswer): string | undefined {
  if (replaces && replaces.by !== by) {
    return `Changed by ${personName(by)}; ${personName(replaces.by)} said ${fate(!accepted)}`;
  }
  if (replaces) return isMe(by) ? 'Changed' : `Changed by ${personName(by)}`;
  return by === undefined || isMe(by) ? undefined : `By ${by}`;
}
