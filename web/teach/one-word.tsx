import { Check, X } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { wordKey } from '../../automata/words/word.js';
import { Button } from '../ui/button.js';
import { classes } from '../ui/class-names.js';
import { Loading } from '../ui/feedback.js';
import { count } from '../ui/text.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { WordChips } from '../words/word-chips.js';
import type { MembershipProps } from './membership-props.js';
import { WaysOut } from './ways-out.js';

/** A word of more characters than this is set smaller. */
const SHORT_WORD = 10;
/** A key pressed this soon after a word was swapped was meant for the one before. */
const REACTION_MS = 350;

export function OneWord({ lesson, words, guessWithin }: MembershipProps): VNode {
  const word = words.at(0);
  const key = word && wordKey(word);
  const { isSudden, expectChange } = useSuddenChange(key, lesson.unsettled);
  const [wasEarly, setWasEarly] = useState(false);
  const isReady = word !== undefined && !lesson.unsettled && !isSudden;
  const say = (accepted?: boolean) => (): void => {
    setWasEarly(!isReady);
    if (!isReady) return;
    expectChange();
    if (accepted === undefined) lesson.tell('skip', { words: [word] });
    else lesson.answer([{ word, accepted }]);
  };
  useShortcuts({ y: say(true), n: say(false) });
  const button = { look: 'solid', busy: !isReady, disabled: !lesson.online } as const;
  return (
    <>
      <div class={classes('asked', word && word.join('').length > SHORT_WORD && 'long')}>
        {word ? <WordChips key={key} word={word} /> : <Loading>Thinking…</Loading>}
        {word?.length === 0 && <p class="muted">The empty word: no symbols at all</p>}
      </div>
      <div class="replies">
        <Button {...button} icon={Check} tone="yes" shortcut="Y" onClick={say(true)}>
          Yes
        </Button>
        <Button {...button} icon={X} tone="no" shortcut="N" onClick={say(false)}>
          No
        </Button>
      </div>
      <WaysOut lesson={lesson} onSkip={say()} />
      {wasEarly ? (
        <p class="hint tally early" role="alert">
          Your last key came before you could see this word, and was not counted.
        </p>
      ) : (
        <p class="hint tally">
          {count(lesson.session.progress.queries, 'answer')} so far
          {' · '}
          {guessWithin === undefined
            ? 'no telling how many more'
            : `at most ${guessWithin} more before a guess`}
        </p>
      )}
    </>
  );
}

/** Tells, for a moment, that one word has replaced another through no act of this person: someone else answered. */
function useSuddenChange(
  key: string | undefined,
  isActing: boolean,
): { isSudden: boolean; expectChange: () => void } {
  const seen = useRef({ key, isActing, isAnswered: false, isSudden: false });
  const [, redraw] = useState({});
  const before = seen.current;
  if (before.key !== key) {
    const isExpected = before.key === undefined || before.isActing || before.isAnswered;
    seen.current = { key, isActing, isAnswered: false, isSudden: !isExpected };
  }
  const now = Object.assign(seen.current, { isActing });
  useEffect(() => {
    const timer = setTimeout(() => {
      now.isSudden = false;
      redraw({});
    }, REACTION_MS);
    return () => clearTimeout(timer);
  }, [now]);
  return { isSudden: now.isSudden, expectChange: () => (now.isAnswered = true) };
}
