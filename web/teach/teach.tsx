import { CircleAlert, Pause, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Model } from '../../automata/nfa/model.js';
import { wordKey } from '../../automata/words/word.js';
import type { Session } from '../../server/schemas/sessions.js';
import { warmUp } from '../graph/use-drawing.js';
import { Button } from '../ui/button.js';
import { Empty, Loading } from '../ui/feedback.js';
import { count } from '../ui/text.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { spokenWord } from '../words/symbols.js';
import { Approved } from './approved.js';
import { Disputes } from './disputes.js';
import { EmptyGuess, Guess } from './guess.js';
import { type Lesson, useLesson } from './lesson.js';
import { Membership } from './membership.js';
import { Recent } from './recent.js';
import { Situation } from './situation.js';
import { Spares } from './spares.js';
import { Suspects } from './suspects.js';

export function Teach({ session }: { session: Session }): VNode {
  const lesson = useLesson(session);
  const undo = (): void => lesson.tell('undo', {});
  useShortcuts({ u: undo });
  useEffect(warmUp, []);
  const undoButton = (
    <Button icon={Undo2} look="quiet" small shortcut="U" disabled={!lesson.online} onClick={undo}>
      Undo
    </Button>
  );
  return (
    <>
      <Disputes lesson={lesson} />
      <div class="with-aside">
        <Stage lesson={lesson} />
        <div class="stack loose">
          {lesson.question?.kind !== 'membership' && <Suspects lesson={lesson} />}
          <Recent lesson={lesson} tools={undoButton} />
          <Spares lesson={lesson} />
        </div>
      </div>
    </>
  );
}

function Stage({ lesson }: { lesson: Lesson }): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const announcement = announcementOf(lesson);
  // The button that had the focus may have left with its question.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) stage.current?.focus({ preventScroll: true });
  }, [announcement]);
  return (
    <div ref={stage} class="stage" tabindex={-1}>
      <p class="spoken" role="status">
        {announcement}
      </p>
      <Turn lesson={lesson} />
    </div>
  );
}

function Turn({ lesson }: { lesson: Lesson }): VNode {
  const { question, session } = lesson;
  if (question?.kind === 'membership') {
    const { words, guessWithin, situation } = question;
    if (!situation) return <Membership {...{ lesson, words, guessWithin }} />;
    return <Situation key={wordKey(situation.after)} {...{ lesson, words, situation }} />;
  }
  if (question?.kind === 'equivalence') {
    const View = acceptsNothing(question.hypothesis) ? EmptyGuess : Guess;
    return <View key={question.round} lesson={lesson} question={question} />;
  }
  if (session.status === 'done' && session.result?.model)
    return <Approved lesson={lesson} result={session.result} />;
  return (
    <div class="card">
      {session.status === 'paused' && (
        <Empty icon={Pause} title="Paused">
          No questions are asked until the session is resumed.
        </Empty>
      )}
      {session.status === 'failed' && <Empty icon={CircleAlert} title="No question for now" />}
      {!['paused', 'failed'].includes(session.status) && <Loading>Thinking…</Loading>}
    </div>
  );
}

function acceptsNothing({ accepting }: Model): boolean {
  return accepting.length === 0;
}

function announcementOf({ question, session }: Lesson): string {
  if (question?.kind === 'equivalence') {
    if (acceptsNothing(question.hypothesis)) return 'Name a word that is in the language.';
    const gist = question.description ?? `with ${count(question.hypothesis.states, 'state')}`;
    return `Guess ${question.round}, ${gist}. Is this your language?`;
  }
  const after = question?.kind === 'membership' ? question.situation?.after : undefined;
  if (after) return `What can happen ${after.length === 0 ? 'first' : `after ${spokenWord(after)}`}?`;
  const word = question?.kind === 'membership' ? question.words.at(0) : undefined;
  if (word) return `Is ${spokenWord(word)} in the language?`;
  return session.status === 'done' ? 'The language is learned.' : '';
}
