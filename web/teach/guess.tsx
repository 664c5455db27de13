import { Check } from 'lucide';
import type { VNode } from 'preact';
import type { Word } from '../../automata/word.js';
import type { Question } from '../../server/schemas/answers.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { count } from '../ui/text.js';
import { fate } from '../words/answer-badge.js';
import { spokenWord } from '../words/symbols.js';
import { WordGroup } from '../words/word-group.js';
import { useTrial, WordTrial } from '../words/word-trial.js';
import type { Lesson } from './lesson.js';

interface GuessProps {
  lesson: Lesson;
  question: Extract<Question, { kind: 'equivalence' }>;
}

/** An equivalence question, put so that it can be answered without reading the automaton. */
export function Guess({ lesson, question: { round, hypothesis, regex, samples } }: GuessProps): VNode {
  const trial = useTrial(hypothesis);
  const refute = (counterexample: Word): void => lesson.tell('verdict', { round, counterexample });
  const approval = (
    <Button
      icon={Check}
      look="solid"
      tone="yes"
      disabled={!lesson.online}
      onClick={() => lesson.tell('verdict', { round, approve: true })}
    >
      Yes, approve it
    </Button>
  );
  return (
    <Card class="guess" title="Is this your language?" tools={approval}>
      <p class="muted">
        Guess {round} has {count(hypothesis.states, 'state')}
        {regex !== undefined && hypothesis.states > 0 && (
          <>
            , and as a regex reads <code class="regex">{regex}</code>
          </>
        )}
      </p>
      <AutomatonView model={hypothesis} word={trial.outcome?.word} />
      <div class="halves groups">
        {[true, false].map((accepted) => (
          <WordGroup
            key={accepted}
            accepted={accepted}
            title={accepted ? 'It accepts' : 'It rejects'}
            hint="Pick any that is wrong"
            none="No word that you have not judged already."
            words={accepted ? samples.accepted : samples.rejected}
            button={(word) => {
              const title = `Wrong: ${spokenWord(word)} should be ${fate(!accepted)}`;
              return { title, 'aria-label': title, onClick: () => refute(word) };
            }}
          />
        ))}
      </div>
      <WordTrial label="Try any word" trial={trial} onWrong={({ word }) => refute(word)} />
    </Card>
  );
}
