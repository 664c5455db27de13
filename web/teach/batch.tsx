import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Word, wordKey } from '../../automata/words/word.js';
import { Button } from '../ui/button.js';
import { classes } from '../ui/class-names.js';
import { Form } from '../ui/form.js';
import { count } from '../ui/text.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { spokenWord } from '../words/symbols.js';
import { WordChips } from '../words/word-chips.js';
import type { MembershipProps } from './membership-props.js';
import { WaysOut } from './ways-out.js';
import { YesNo } from './yes-no.js';

const MAX_LISTED = 100;

export function Batch({ lesson, words }: MembershipProps): VNode {
  const [marks, setMarks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const listed = words.slice(0, MAX_LISTED);
  const answers = listed.flatMap((word) => {
    const accepted = marks.get(wordKey(word));
    return accepted === undefined ? [] : [{ word, accepted }];
  });
  const next = listed.find((word) => !marks.has(wordKey(word)));
  const mark = (word: Word | undefined, accepted: boolean): void =>
    word && setMarks(new Map(marks).set(wordKey(word), accepted));
  const markRest = (accepted: boolean) => (): void =>
    setMarks(new Map(listed.map(wordKey).map((key) => [key, marks.get(key) ?? accepted])));
  const submit = (): void => {
    if (answers.length === 0 || !lesson.online) return;
    lesson.answer(answers);
    setMarks(new Map());
  };
  useShortcuts({ y: () => mark(next, true), n: () => mark(next, false), s: submit });
  return (
    <Form onSubmit={submit}>
      <ul class="rows batch">
        {listed.map((word) => (
          <li key={wordKey(word)} class={classes(word === next && 'next')}>
            <div class="grow">
              <WordChips word={word} />
            </div>
            <YesNo
              word={word}
              value={marks.get(wordKey(word))}
              onChange={(accepted) => mark(word, accepted)}
            />
          </li>
        ))}
      </ul>
      <p class="spoken" role="status">
        {answers.length > 0 && (next ? `Next: ${spokenWord(next)}` : 'All are marked. S sends them.')}
      </p>
      {words.length > MAX_LISTED && (
        <p class="hint">{count(words.length - MAX_LISTED, 'more word')} will follow.</p>
      )}
      <div class="row spread">
        <div class="row">
          <Button small onClick={markRest(true)}>
            Yes to the rest
          </Button>
          <Button small onClick={markRest(false)}>
            No to the rest
          </Button>
        </div>
        <Button look="solid" shortcut="S" busy={answers.length === 0} disabled={!lesson.online}>
          Send {answers.length > 0 ? count(answers.length, 'answer') : 'answers'}
        </Button>
      </div>
      <WaysOut
        lesson={lesson}
        onSkip={() => next && !lesson.unsettled && lesson.tell('skip', { words: [next] })}
      />
    </Form>
  );
}
