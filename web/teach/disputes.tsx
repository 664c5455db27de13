import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { wordKey } from '../../automata/words/word.js';
import type { Conflict, Disagreement } from '../../server/schemas/answers.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { pathOf } from '../session/use-session.js';
import { Button } from '../ui/button.js';
import { Failure, Notice } from '../ui/feedback.js';
import { count } from '../ui/text.js';
import { fate } from '../words/answer-badge.js';
import { WordChips } from '../words/word-chips.js';
import type { Lesson } from './lesson.js';
import { personName } from './person.js';
import { RuleText } from './rules.js';

const MAX_SHOWN = 5;

/** Whatever was not taken: errors, answers that contradict earlier ones, and disagreements between people. */
export function Disputes({ lesson }: { lesson: Lesson }): VNode | null {
  const { session, error } = lesson;
  const { value } = useLive(
    () => get<{ disagreements: Disagreement[] }>(pathOf(session, '/disagreements')),
    [session.id],
    ['disagreements'],
  );
  const disagreements = value?.disagreements ?? [];
  const disputed = new Set(disagreements.map(({ word }) => wordKey(word)));
  const conflicts = lesson.conflicts.filter(({ word }) => !disputed.has(wordKey(word)));
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (error || lesson.conflicts.length > 0) place.current?.focus();
  }, [error, lesson.conflicts]);
  if (!error && conflicts.length + disagreements.length === 0) return null;
  return (
    <div ref={place} class="stack" tabindex={-1}>
      <Failure error={error} />
      {conflicts.length > 0 && <Contradiction lesson={lesson} conflicts={conflicts} />}
      {disagreements.slice(0, MAX_SHOWN).map((disagreement) => (
        <Quarrel key={wordKey(disagreement.word)} lesson={lesson} disagreement={disagreement} />
      ))}
    </div>
  );
}

function Contradiction({ lesson, conflicts }: { lesson: Lesson; conflicts: readonly Conflict[] }): VNode {
  const reversed = conflicts.map(({ word, accepted }) => ({ word, accepted: !accepted }));
  const isOne = conflicts.length === 1;
  return (
    <Notice tone="mark" urgent>
      <strong>
        That contradicts {isOne ? 'an earlier answer' : count(conflicts.length, 'earlier answer')}
      </strong>
      {conflicts.slice(0, MAX_SHOWN).map((conflict) => (
        <Claim key={wordKey(conflict.word)} of={conflict} />
      ))}
      <div class="row">
        <Button small look="solid" onClick={() => lesson.correct(reversed)}>
          {isOne ? `Change it to ${fate(reversed[0].accepted)}` : 'Change them all'}
        </Button>
        <Button small onClick={lesson.dropConflicts}>
          {isOne ? `Keep it ${fate(conflicts[0].accepted)}` : 'Keep them'}
        </Button>
      </div>
    </Notice>
  );
}

function Quarrel({ lesson, disagreement }: { lesson: Lesson; disagreement: Disagreement }): VNode {
  const { word, accepted, by, earlier } = disagreement;
  return (
    <Notice tone="mark" urgent>
      <strong>Two answers disagree</strong>
      <Claim of={earlier}>
        , but {personName(by)} said {fate(accepted)}
      </Claim>
      <div class="row">
        <Button small onClick={() => lesson.correct([{ word, accepted }])}>
          Change it to {fate(accepted)}
        </Button>
        <Button small onClick={() => lesson.correct([{ word, accepted: earlier.accepted }])}>
          Keep it {fate(earlier.accepted)}
        </Button>
      </div>
    </Notice>
  );
}

function Claim({
  of: { word, accepted, by, rule },
  children,
}: {
  of: Conflict;
  children?: ComponentChildren;
}): VNode {
  return (
    <p>
      <WordChips word={word} /> is {fate(accepted)}
      {rule ? (
        <>
          {' '}
          by the rule “<RuleText rule={rule} />”
        </>
      ) : by === undefined ? (
        ' by an earlier answer'
      ) : (
        `, as ${personName(by)} answered`
      )}
      {children}.
    </p>
  );
}
