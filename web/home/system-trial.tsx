import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { parseWord } from '../../automata/words/word.js';
import type { Trial } from '../../server/schemas/teachers.js';
import { send } from '../api/http.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/field.js';
import { toError, useAction } from '../ui/use-action.js';
import { AnswerBadge } from '../words/answer-badge.js';
import type { Draft, DraftProps } from './draft.js';
import { alphabetOf, joinOf } from './request.js';
import { systemTeacher } from './system-teacher.js';

/** Puts one word to the system, so that a wrong address shows before a session is started. */
export function SystemTrial({ draft, point }: DraftProps): VNode {
  const [text, setText] = useState('');
  const [last, setLast] = useState<{ draft: Draft; text: string; trial: Trial }>();
  const ask = (): Promise<Trial> => {
    const [teacher, alphabet] = [systemTeacher(draft), alphabetOf(draft)];
    const word = parseWord(text, alphabet ?? (teacher.type === 'steps' ? Object.keys(teacher.steps) : []));
    return send('POST', '/teachers/try', { teacher, alphabet, word, join: joinOf(draft) });
  };
  const trying = useAction(async () => {
    setLast(undefined);
    try {
      setLast({ draft, text, trial: await ask() });
    } catch (error) {
      if (!point(toError(error))) throw error;
    }
  });
  const trial = last?.draft === draft && last.text === text ? last.trial : undefined;
  const tryOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    trying.run();
  };
  const button = (
    <Button busy={trying.busy} onClick={trying.run}>
      Try one word
    </Button>
  );
  return (
    <div class="well" onKeyDown={tryOnEnter}>
      <TextField
        label="A word to try first"
        value={text}
        onChange={setText}
        error={trying.error}
        action={button}
      >
        <p class="hint" role="status">
          {trial && (
            <>
              <AnswerBadge accepted={trial.accepted} /> in {Math.ceil(trial.ms)} ms
            </>
          )}
        </p>
      </TextField>
    </div>
  );
}
