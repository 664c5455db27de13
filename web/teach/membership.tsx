import { Check, X } from 'lucide';
import type { VNode } from 'preact';
import { type Word, wordKey } from '../../automata/word.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { classes } from '../ui/classes.js';
import { Loading } from '../ui/feedback.js';
import { Segments } from '../ui/segments.js';
import { Store, useStore } from '../ui/store.js';
import { count } from '../ui/text.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { WordChips } from '../words/word-chips.js';
import { Batch } from './batch.js';
import type { Lesson } from './lesson.js';

const VIEWS = [
  [false, 'One by one'],
  [true, 'As a list'],
] as const;

/** A word of more characters than this is set smaller. */
const SHORT_WORD = 10;

/** The choice outlasts the guesses that come between batches. */
const prefersList = new Store(false);

export interface MembershipProps {
  lesson: Lesson;
  words: readonly Word[];
}

export function Membership(props: MembershipProps): VNode {
  const asList = useStore(prefersList);
  return (
    <Card
      class="membership"
      title={asList ? 'Which words are in the language?' : 'Is this word in the language?'}
      tools={
        <Segments
          label="View"
          options={VIEWS}
          value={asList}
          onChange={(list) => (prefersList.value = list)}
        />
      }
    >
      {asList ? <Batch {...props} /> : <OneWord {...props} />}
    </Card>
  );
}

function OneWord({ lesson, words }: MembershipProps): VNode {
  const word = words.at(0);
  const say = (accepted: boolean) => (): void => word && lesson.answer([{ word, accepted }]);
  useShortcuts({ y: say(true), n: say(false) });
  const button = { look: 'solid', disabled: !lesson.online } as const;
  return (
    <>
      <div class={classes('asked', word && word.join('').length > SHORT_WORD && 'long')}>
        {word ? <WordChips key={wordKey(word)} word={word} /> : <Loading>Thinking…</Loading>}
        {word?.length === 0 && <p class="muted">The empty word, which has no symbols at all</p>}
      </div>
      <div class="replies">
        <Button {...button} icon={Check} tone="yes" shortcut="Y" onClick={say(true)}>
          Yes
        </Button>
        <Button {...button} icon={X} tone="no" shortcut="N" onClick={say(false)}>
          No
        </Button>
      </div>
      <p class="hint tally">
        {count(lesson.session.progress.queries, 'answer')} so far
        {words.length > 1 && ` · ${count(words.length - 1, 'more word')} waiting`}
      </p>
    </>
  );
}
