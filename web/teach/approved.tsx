import type { VNode } from 'preact';
import { wordKey } from '../../automata/words/word.js';
import type { Result } from '../../engine/result.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { Card } from '../ui/card.js';
import { Figures } from '../ui/figures.js';
import { WordChips } from '../words/word-chips.js';
import { useTrial, WordTrial } from '../words/word-trial.js';
import { isWorkflow, type Lesson } from './lesson.js';

export function Approved({
  lesson,
  result: { model, stats, verdict },
}: {
  lesson: Lesson;
  result: Result;
}): VNode {
  const trial = useTrial(model, lesson.session.text);
  const skipped = verdict.kind === 'approved' ? (verdict.skipped ?? []) : [];
  const figures = [
    [model.states, 'state'],
    [stats.membershipQueries, 'answer'],
    [stats.equivalenceQueries, 'round'],
  ] as const;
  return (
    <Card class="guess" title="The language is learned" tools={<Figures of={figures} />}>
      <AutomatonView
        model={model}
        word={trial.outcome?.word}
        regex={isWorkflow(lesson.session) ? false : undefined}
      />
      <WordTrial label="Try any word" trial={trial} onWrong={(right) => lesson.answer([right])} />
      {skipped.length > 0 && (
        <div class="row" role="group" aria-label="Words that you did not know">
          <p class="hint">You did not know these, so they were assumed:</p>
          {skipped.map((word) => (
            <WordChips key={wordKey(word)} word={word} />
          ))}
        </div>
      )}
      <p class="hint">Second thoughts? Change any answer, and learning goes on from all the others.</p>
    </Card>
  );
}
