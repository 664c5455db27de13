import { Check } from 'lucide';
import type { VNode } from 'preact';
import type { Word } from '../../automata/words/word.js';
import type { Question } from '../../server/schemas/answers.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { Button } from '../ui/button.js';
import { Card, More } from '../ui/card.js';
import { Form } from '../ui/form.js';
import { count } from '../ui/text.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { fate } from '../words/answer-badge.js';
import { WordField } from '../words/word-field.js';
import { WordButtons, WordGroup } from '../words/word-group.js';
import { useTrial, WordTrial } from '../words/word-trial.js';
import { GuessParts } from './guess-parts.js';
import { isWorkflow, type Lesson } from './lesson.js';

interface GuessProps {
  lesson: Lesson;
  question: Extract<Question, { kind: 'equivalence' }>;
}

/** An equivalence question, put so that it can be answered without reading the automaton. */
export function Guess(props: GuessProps): VNode {
  const { lesson, question } = props;
  const { round, hypothesis, samples, parts, provisos } = question;
  const { refute, approve, wrongWord } = verdictsOn(props);
  const trial = useTrial(hypothesis, lesson.session.text);
  useShortcuts({ a: () => approve.busy || approve.onClick() });
  const drawing = (
    <AutomatonView
      model={hypothesis}
      word={trial.outcome?.word}
      regex={isWorkflow(lesson.session) ? false : undefined}
    />
  );
  const gist = (
    <p class="hint">
      Guess {round}, with {count(hypothesis.states, 'state')}
    </p>
  );
  return (
    <Card class="guess" title="Is this your language?" tools={gist}>
      <div class="row spread closing">
        <p class="hint">You can still change any answer afterwards.</p>
        <Button icon={Check} look="solid" tone="yes" shortcut="A" {...approve}>
          Approve: this is it
        </Button>
      </div>
      {parts ? <GuessParts {...{ lesson, parts, provisos }} /> : drawing}
      <div class="halves groups">
        {[true, false].map((accepted) => (
          <WordGroup
            key={accepted}
            accepted={accepted}
            words={accepted ? samples.accepted : samples.rejected}
            title={accepted ? 'It accepts' : 'It rejects'}
            hint="Pick any that is wrong"
            none="No word that you have not judged already."
            button={wrongWord(`Wrong: it should be ${fate(!accepted)}`)}
          />
        ))}
      </div>
      <WordTrial label="Try any word" trial={trial} onWrong={({ word }) => refute(word)} />
      {parts && <More about="As a regex and an automaton">{drawing}</More>}
    </Card>
  );
}

/** Most lessons begin with the guess that no word belongs. What that asks for is one word that does. */
export function EmptyGuess(props: GuessProps): VNode {
  const { hypothesis, samples } = props.question;
  const { refute, approve, wrongWord } = verdictsOn(props);
  const { alphabet, text, setText, error, outcome } = useTrial(hypothesis, props.lesson.session.text);
  const send = (
    <Button look="solid" busy={!outcome}>
      It belongs
    </Button>
  );
  return (
    <Card title="Name a word that is in the language">
      <p class="muted">One is enough, and the shorter it is, the fewer questions follow.</p>
      <Form onSubmit={() => outcome && refute(outcome.word)}>
        <WordField
          label="Type any word that belongs"
          {...{ alphabet, error }}
          value={text}
          onChange={setText}
          action={send}
        />
      </Form>
      {samples.rejected.length > 0 && (
        <div class="word-group first-words" role="group" aria-label="Words to pick from">
          <h3>Or pick one of these, if it belongs</h3>
          <WordButtons words={samples.rejected} button={wrongWord('It belongs')} />
        </div>
      )}
      <div class="row spread closing">
        <p class="hint">Is there no such word?</p>
        <Button small {...approve}>
          Approve the empty language
        </Button>
      </div>
    </Card>
  );
}

function verdictsOn({ lesson, question: { round, hypothesis } }: GuessProps) {
  const busy = lesson.unsettled;
  const refute = (counterexample: Word): void => {
    if (!busy) lesson.tell('verdict', { round, hypothesis, counterexample });
  };
  return {
    refute,
    wrongWord: (title: string) => (word: Word) => ({
      title,
      'aria-disabled': busy,
      onClick: () => refute(word),
    }),
    approve: {
      busy,
      disabled: !lesson.online,
      onClick: () => lesson.tell('verdict', { round, hypothesis, approve: true }),
    },
  };
}
