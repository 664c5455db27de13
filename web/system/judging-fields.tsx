import type { VNode } from 'preact';
import { More } from '../ui/card.js';
import { TextField } from '../ui/field.js';
import type { SystemProps, TestDraft } from './system-draft.js';

/** How a reply is read: by two tests, or by the parts that make its output. */
export function JudgingFields({ draft, change, bind, errorOf }: SystemProps): VNode {
  if (draft.outputs) {
    return (
      <TextField
        label="Parts of the reply that matter"
        rows={2}
        hint="One a line: status, a place in JSON such as error.code, body, header NAME, cookie NAME or matches REGEX."
        {...bind('output')}
      />
    );
  }
  const entry = (side: 'accept' | 'reject', key: keyof TestDraft) => ({
    value: draft[side][key],
    onChange: (text: string) => change({ [side]: { ...draft[side], [key]: text } }),
    error: errorOf(key === 'status' ? side : `${side} ${key}`),
  });
  const readsBody = [draft.accept, draft.reject].some(({ text, json }) => text + json !== '');
  return (
    <>
      <div class="halves">
        <TextField label="Status when accepted" {...entry('accept', 'status')} />
        <TextField
          label="Status when rejected"
          hint="Any other reply is a fault, not an answer."
          {...entry('reject', 'status')}
        />
      </div>
      <More about="Judge by the body of the reply" open={readsBody}>
        <div class="halves">
          <TextField
            label="JSON when accepted"
            placeholder={'{"valid": true}'}
            {...entry('accept', 'json')}
          />
          <TextField
            label="JSON when rejected"
            placeholder={'{"valid": false}'}
            {...entry('reject', 'json')}
          />
        </div>
        <div class="halves">
          <TextField label="Text when accepted" {...entry('accept', 'text')} />
          <TextField label="Text when rejected" {...entry('reject', 'text')} />
        </div>
      </More>
    </>
  );
}
