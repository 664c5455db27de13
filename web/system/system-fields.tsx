import type { VNode } from 'preact';
import type { NamedTeachers } from '../../server/schemas/teachers.js';
import { get } from '../api/http.js';
import { blame } from '../ui/blame.js';
import { More } from '../ui/card.js';
import { SelectField, TextField } from '../ui/field.js';
import { Segments } from '../ui/segments.js';
import { useAsync } from '../ui/use-async.js';
import { fieldsOf } from '../ui/use-draft.js';
import { CurlBox } from './curl-box.js';
import { asJson } from './draft-of.js';
import { JudgingFields } from './judging-fields.js';
import { StepFields } from './step-fields.js';
import type { SystemDraft, SystemProps } from './system-draft.js';
import { systemPlaces } from './system-teacher.js';
import { type Asking, SystemTrial, useTrying } from './system-trial.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const STYLES = [
  ['request', 'Word by word'],
  ['steps', 'Step by step'],
  ['http', 'In batches'],
  ['json', 'As JSON'],
  ['named', 'Configured'],
  ['regex', 'A regex'],
] as const;
const AIMS = [
  [false, 'Yes or no'],
  [true, 'What it answers'],
] as const;

const JSON_EXAMPLE = `{
  "type": "request",
  "request": "GET http://localhost:8080/check?q={word}",
  "accept": { "status": [200] },
  "reject": { "status": [422] }
}`;

interface SystemFieldsProps {
  value: SystemDraft;
  onChange: (system: SystemDraft) => void;
  /** From sending the form, where the system stands at the JSON Pointer `at`. */
  error: Error | undefined;
  at?: string;
  asking: Asking;
  /** There is a model already, which settles whether outputs count. */
  hasModel?: boolean;
  offersRegex?: boolean;
  /** Told of each word that is worth starting from. */
  onExample?: (word: string) => void;
}

/** The one form for a system: to learn it, to edit it, to pin a model to it, or to compare it. */
export function SystemFields(props: SystemFieldsProps): VNode {
  const { value: draft, onChange, at, asking, hasModel, offersRegex, onExample } = props;
  const { style } = draft;
  const names =
    useAsync(() => get<NamedTeachers>('/teachers'), []).value?.teachers.map(({ name }) => name) ?? [];
  const trying = useTrying(asking, onExample);
  const blamed = trying.error
    ? (blame(trying.error, systemPlaces(draft)) ?? 'word')
    : blame(props.error, systemPlaces(draft, at));
  const change = (entries: Partial<SystemDraft>): void => {
    trying.dismiss();
    onChange({ ...draft, ...entries });
  };
  const fields = fieldsOf(draft, change, blamed, trying.error ?? props.error);
  const { bind } = fields;
  const isOffered = (each: SystemDraft['style']): boolean =>
    each === style || (each === 'named' ? names.length > 0 : each !== 'regex' || offersRegex === true);
  const isJudged = style === 'request' || style === 'steps';
  return (
    <>
      <div>
        <Segments
          label="How it is asked"
          options={STYLES.filter(([each]) => isOffered(each))}
          value={style}
          onChange={(style) =>
            change({
              ...(style === 'json' && asJson(draft)),
              style,
              named: draft.named || (names.at(0) ?? ''),
            })
          }
        />
      </div>
      {(style === 'request' || style === 'json') && <CurlBox {...fields} onExample={onExample} />}
      {style === 'request' && <RequestFields {...fields} />}
      {style === 'steps' && <StepFields {...fields} />}
      {style === 'http' && (
        <TextField
          label="URL"
          placeholder="http://localhost:8080/words"
          hint={'It gets a POST of {"words": [["a"], []]}, and replies {"answers": [true, false]}.'}
          {...bind('url')}
        />
      )}
      {style === 'json' && (
        <TextField
          label="Description"
          rows={8}
          placeholder={JSON_EXAMPLE}
          hint="Any HTTP teacher's description."
          {...bind('description')}
        />
      )}
      {style === 'named' && <SelectField label="System" options={asOptions(names)} {...bind('named')} />}
      {style === 'regex' && (
        <TextField
          label="Pattern"
          hint="In JavaScript's syntax. The whole word must match."
          {...bind('pattern')}
        />
      )}
      {(isJudged || style === 'http') && (
        <More about="Headers" open={draft.headers !== ''}>
          <TextField
            label="One header a line"
            rows={3}
            placeholder="Authorization: Bearer …"
            {...bind('headers')}
          />
        </More>
      )}
      {(isJudged || style === 'named') && !hasModel && (
        <div class="row">
          <Segments label="What counts" options={AIMS} {...bind('outputs')} />
          <span class="hint">
            {draft.outputs ? 'Each status and error counts.' : 'Only whether a word is accepted counts.'}
          </span>
        </div>
      )}
      {isJudged && <JudgingFields {...fields} />}
      <SystemTrial {...fields} trying={trying} />
    </>
  );
}

function asOptions(values: readonly string[]): (readonly [string, string])[] {
  return [...new Set(values)].map((value) => [value, value]);
}

function RequestFields({ draft, bind }: SystemProps): VNode {
  return (
    <>
      <div class="short-and-long">
        <SelectField label="Method" options={asOptions([...METHODS, draft.method])} {...bind('method')} />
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
    </>
  );
}
