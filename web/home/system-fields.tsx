import type { VNode } from 'preact';
import type { NamedTeachers } from '../../server/schemas/teachers.js';
import { get } from '../api/http.js';
import { More } from '../ui/card.js';
import { SelectField, TextField } from '../ui/field.js';
import { Segments } from '../ui/segments.js';
import { useAsync } from '../ui/use-async.js';
import type { DraftProps } from './draft.js';

const METHODS = ['GET', 'POST', 'PUT'].map((method) => [method, method] as const);
const STYLES = [
  ['request', 'Word by word'],
  ['http', 'In batches'],
  ['json', 'As JSON'],
  ['named', 'Configured'],
] as const;

const STEPS_EXAMPLE = `{
  "type": "steps",
  "url": "http://localhost:8080",
  "reset": "POST /reset",
  "steps": { "login": "POST /login", "pay": "POST /pay" },
  "accept": { "status": [200] },
  "reject": { "status": [401, 409] }
}`;

export function SystemFields(props: DraftProps): VNode {
  const { draft, change, bind } = props;
  const names =
    useAsync(() => get<NamedTeachers>('/teachers'), []).value?.teachers.map(({ name }) => name) ?? [];
  return (
    <>
      <div>
        <Segments
          label="How it is asked"
          options={STYLES.filter(([style]) => style !== 'named' || names.length > 0)}
          value={draft.style}
          onChange={(style) => change({ style, named: draft.named || (names.at(0) ?? '') })}
        />
      </div>
      {draft.style === 'request' && <RequestFields {...props} />}
      {draft.style === 'http' && (
        <TextField
          label="URL"
          placeholder="http://localhost:8080/words"
          hint={'It gets a POST of {"words": [["a"], []]}, and replies {"answers": [true, false]}.'}
          {...bind('url')}
        />
      )}
      {draft.style === 'json' && (
        <TextField
          label="Description"
          rows={8}
          placeholder={STEPS_EXAMPLE}
          hint="Any HTTP teacher's description, such as one with a step for each symbol."
          {...bind('description')}
        />
      )}
      {draft.style === 'named' && (
        <SelectField label="System" options={names.map((name) => [name, name] as const)} {...bind('named')} />
      )}
      {(draft.style === 'request' || draft.style === 'http') && (
        <More about="Headers">
          <TextField
            label="One header a line"
            rows={2}
            placeholder="Authorization: Bearer …"
            {...bind('headers')}
          />
        </More>
      )}
    </>
  );
}

function RequestFields({ draft, bind }: DraftProps): VNode {
  return (
    <>
      <div class="short-and-long">
        <SelectField label="Method" options={METHODS} {...bind('method')} />
        <TextField
          label="URL"
          placeholder="http://localhost:8080/check?q={word}"
          hint="Write {word} where the word goes."
          {...bind('url')}
        />
      </div>
      {draft.method !== 'GET' && (
        <TextField label="Body" rows={2} placeholder={'{"value": "{word}"}'} {...bind('body')} />
      )}
      <div class="halves">
        <TextField label="Status when accepted" {...bind('acceptStatus')} />
        <TextField
          label="Status when rejected"
          hint="Any other reply is a fault, not an answer."
          {...bind('rejectStatus')}
        />
      </div>
      <More about="Judge by the text of the reply">
        <div class="halves">
          <TextField label="Text when accepted" placeholder="true" {...bind('acceptText')} />
          <TextField label="Text when rejected" placeholder="false" {...bind('rejectText')} />
        </div>
      </More>
    </>
  );
}
