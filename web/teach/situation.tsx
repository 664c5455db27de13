import { ArrowRight } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Inquiry } from '../../engine/oracles/person/testimony.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Form } from '../ui/form.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { symbolName } from '../words/symbols.js';
import { WordChips } from '../words/word-chips.js';
import type { Lesson } from './lesson.js';
import { WaysOut } from './ways-out.js';

const NUMBER_KEYS = 9;

interface SituationProps extends Pick<Inquiry, 'words'> {
  lesson: Lesson;
  situation: NonNullable<Inquiry['situation']>;
}

/** One list of ticks, in place of a question for each step. */
export function Situation({
  lesson,
  words,
  situation: { after, steps, possible, asksEnd },
}: SituationProps): VNode {
  const [next, setNext] = useState(possible);
  const [isEnd, setEnd] = useState(false);
  // A run that can happen and cannot go on has ended.
  const ends = isEnd || (next.length === 0 && after.length > 0);
  const toggle = (step: string) => (): void =>
    setNext(steps.filter((each) => next.includes(each) !== (each === step)));
  const send = (): void => {
    if (!lesson.unsettled) lesson.tell('situation', { after, next: [...next], ...(asksEnd && { ends }) });
  };
  const skip = (): void => {
    if (!lesson.unsettled) lesson.tell('skip', { words });
  };
  const numberKeys = steps.slice(0, NUMBER_KEYS).map((step, at) => [at + 1, toggle(step)] as const);
  useShortcuts({ ...Object.fromEntries(numberKeys), e: () => setEnd(!isEnd), s: send });
  return (
    <Card class="membership" title={after.length === 0 ? 'What can happen first?' : 'What can happen next?'}>
      {after.length > 0 && (
        <div class="asked so-far">
          <p class="muted">After</p>
          <WordChips word={after} />
        </div>
      )}
      <Form onSubmit={send}>
        <fieldset class="choices steps">
          <legend>Tick every step that is allowed</legend>
          {steps.map((step, at) => (
            <label key={step} class="check">
              <input type="checkbox" checked={next.includes(step)} onChange={toggle(step)} />
              {symbolName(step)}
              {at < NUMBER_KEYS && <kbd aria-hidden="true">{at + 1}</kbd>}
            </label>
          ))}
          {asksEnd && (
            <label class="check ending">
              <input type="checkbox" checked={isEnd} onChange={() => setEnd(!isEnd)} />
              {after.length === 0 ? 'A run with no steps counts' : 'The run may end here'}
              <kbd aria-hidden="true">E</kbd>
            </label>
          )}
        </fieldset>
        <div class="row">
          <Button
            icon={ArrowRight}
            look="solid"
            shortcut="S"
            busy={lesson.unsettled}
            disabled={!lesson.online}
          >
            {next.length === 0 ? (after.length > 0 ? 'Nothing: it ends here' : 'Nothing') : 'That is all'}
          </Button>
        </div>
      </Form>
      <WaysOut lesson={lesson} onSkip={skip} />
    </Card>
  );
}
