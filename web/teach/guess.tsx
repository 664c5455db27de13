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

type Equivalence = Extract<Question, { kind: 'equivalence' }>;

/** An equivalence question, put so that it can be answered without reading the automaton. */
export function Guess({ lesson, question }: { lesson: Lesson; question: Equivalence }): VNode {
  const { round, hypothesis, samples } = question;
  const trial = useTrial(hypothesis);
  const isEmpty = hypothesis.accepting.length === 0;
  const judge = (verdict: { approve: true } | { counterexample: Word }): void => {
    if (!lesson.unsettled) lesson.tell('verdict', { round, hypothesis, ...verdict });
  };
  const refute = (counterexample: Word): void => judge({ counterexample });
  return (
    <Card
      class="guess"
      title={isEmpty ? 'Is any word in your language?' : 'Is this your language?'}
      tools={!isEmpty && <Gist {...question} />}
    >
      {isEmpty ? (
        <p class="muted">
          No word has had a yes so far. Pick or type one that belongs, and the questions go on from there.
        </p>
      ) : (
        <AutomatonView model={hypothesis} word={trial.outcome?.word} />
      )}
      <div class="halves groups">
        {!isEmpty && <Samples accepted words={samples.accepted} onWrong={refute} />}
        <Samples accepted={false} words={samples.rejected} onWrong={refute} />
      </div>
      <WordTrial label="Try any word" trial={trial} onWrong={({ word }) => refute(word)} />
      <div class="row spread closing">
        <p class="hint">You can still change any answer afterwards.</p>
        <Button
          icon={Check}
          {...(!isEmpty && { look: 'solid', tone: 'yes' })}
          disabled={!lesson.online}
          onClick={() => judge({ approve: true })}
        >
          {isEmpty ? 'Approve: no word is' : 'Approve: this is it'}
        </Button>
      </div>
    </Card>
  );
}

function Gist({ round, hypothesis, regex }: Equivalence): VNode {
  return (
    <p class="hint">
      Guess {round}: {count(hypothesis.states, 'state')}
      {regex !== undefined && (
        <>
          , or as a regex <code class="regex">{regex}</code>
        </>
      )}
    </p>
  );
}

interface SamplesProps {
  accepted: boolean;
  words: readonly Word[];
  onWrong: (word: Word) => void;
}

function Samples({ accepted, words, onWrong }: SamplesProps): VNode {
  return (
    <WordGroup
      {...{ accepted, words }}
      title={accepted ? 'It accepts' : 'It rejects'}
      hint={accepted ? 'Pick one that does not belong' : 'Pick one that belongs'}
      none="No word that you have not judged already."
      button={(word) => {
        const title = `Wrong: ${spokenWord(word)} should be ${fate(!accepted)}`;
        return { title, 'aria-label': title, onClick: () => onWrong(word) };
      }}
    />
  );
}
