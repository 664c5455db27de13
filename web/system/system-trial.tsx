import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Trial, TrialBody } from '../../server/schemas/teachers.js';
import { Refusal, send } from '../api/http.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/feedback.js';
import { TextField } from '../ui/field.js';
import { sentence } from '../ui/text.js';
import { type Action, useAction } from '../ui/use-action.js';
import { OutputBadge } from '../words/output-badge.js';
import type { Reply } from './reply-parts.js';
import { ReplyView } from './reply-view.js';
import type { SystemDraft, SystemProps } from './system-draft.js';
import { outputsSetting, systemTeacher } from './system-teacher.js';

/** What a trial takes from the form or the session around the system. */
export type Asking = Omit<TrialBody, 'teacher' | 'word'>;

interface Outcome {
  /** What was tried. */
  draft: SystemDraft;
  trial?: Trial;
  /** Why the reply is no answer. */
  fault?: string;
  reply?: Reply | undefined;
}

export interface Trying extends Action<[SystemDraft]> {
  outcome: Outcome | undefined;
}

export function useTrying(asking: Asking, onAccepted?: (word: string) => void): Trying {
  const [outcome, setOutcome] = useState<Outcome>();
  const latest = useRef<SystemDraft>(undefined);
  const action = useAction(async (draft: SystemDraft) => {
    latest.current = draft;
    let next: Outcome | undefined;
    try {
      next = await tryWord(draft, asking);
    } finally {
      if (latest.current === draft) setOutcome(next);
    }
    if (next.trial?.accepted) onAccepted?.(draft.word);
  });
  return { ...action, outcome };
}

async function tryWord(draft: SystemDraft, asking: Asking): Promise<Outcome> {
  const body: TrialBody = {
    outputs: outputsSetting(draft),
    ...asking,
    teacher: systemTeacher(draft),
    word: draft.word,
  };
  try {
    const trial = await send<Trial>('POST', '/teachers/try', body);
    return { draft, trial, reply: trial.replies?.at(-1) };
  } catch (error) {
    if (!(error instanceof Refusal && error.problem.replies)) throw error;
    return { draft, fault: error.message, reply: error.problem.replies.at(-1) };
  }
}

/** Puts one word to the system, so that a wrong address or test shows before thousands are sent. */
export function SystemTrial({ draft, change, bind, trying }: SystemProps & { trying: Trying }): VNode {
  const { outcome } = trying;
  const { trial, fault } = outcome && isSame(outcome.draft, draft) ? outcome : ({} as Partial<Outcome>);
  const isSteps = draft.style === 'steps';
  const pick = (entries: Partial<SystemDraft>): void => {
    change(entries);
    trying.run({ ...draft, ...entries });
  };
  const button = (
    <Button busy={trying.busy} onClick={() => trying.run(draft)}>
      Try one word
    </Button>
  );
  return (
    <div class="well stack tight">
      <TextField
        label="A word to try first"
        placeholder={isSteps ? 'Steps, with spaces between them' : undefined}
        {...bind('word')}
        onEnter={() => trying.run(draft)}
        action={button}
      />
      <div class="stack tight trial-outcome" role="status">
        {trial && (
          <p class="hint">
            <OutputBadge output={trial.output ?? trial.accepted} /> in {Math.ceil(trial.ms)} ms
          </p>
        )}
        {fault !== undefined && (
          <Notice tone="mark">
            <p>{sentence(fault)}</p>
          </Notice>
        )}
      </div>
      {outcome?.reply && outcome.draft.word === draft.word && (
        <ReplyView
          key={draft.word}
          reply={outcome.reply}
          accepted={outcome.trial?.accepted}
          draft={draft}
          onPick={isSteps || draft.style === 'request' ? pick : undefined}
        />
      )}
    </div>
  );
}

function isSame(one: SystemDraft, other: SystemDraft): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
