import { ArrowRight } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { blame } from '../ui/blame.js';
import { Button } from '../ui/button.js';
import { Card, More } from '../ui/card.js';
import { Failure } from '../ui/feedback.js';
import { Checkbox, SelectField, TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { useAction } from '../ui/use-action.js';
import { type Draft, type DraftProps, EMPTY_DRAFT } from './draft.js';
import { placesOf, settingNamesOf, toRequest } from './request.js';
import { SettingFields } from './settings.js';
import { SourceFields } from './source-fields.js';
import { SourcePicker } from './source-picker.js';
import { startSession } from './start.js';

const ALGORITHMS = [
  ['nl-lazy', 'nl-lazy: fewest questions'],
  ['nl', 'nl: NL≤ with the full table'],
  ['lstar', 'lstar: learns the minimal DFA'],
] as const;

export function NewSession(): VNode {
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const starting = useAction(async () => startSession(await toRequest(draft)));
  const blamed = blame(starting.error, placesOf(draft));
  const errorOf = (control: string): Error | undefined => (control === blamed ? starting.error : undefined);
  const point = (error: Error): boolean => {
    const hasPlace = blame(error, placesOf(draft)) !== undefined;
    if (hasPlace) starting.fail(error);
    return hasPlace;
  };
  const change = (entries: Partial<Draft>): void => {
    setDraft((earlier) => ({ ...earlier, ...entries }));
    if (['source', 'style', blamed ?? ''].some((key) => key in entries)) starting.dismiss();
  };
  const bind: DraftProps['bind'] = (key) => ({
    value: draft[key],
    onChange: (value) => change({ [key]: value }),
    error: errorOf(key),
  });
  return (
    <Card title="Who knows the language?">
      <Form onSubmit={starting.run}>
        {/* What was typed for one teacher may be out of sight for the next, and must not count there. */}
        <SourcePicker
          value={draft.source}
          onChange={(source) => change({ source, symbols: '', examples: '', wordList: undefined })}
        />
        <SourceFields {...{ draft, change, point, bind }} />
        <More about="Name and settings">
          <div class="halves">
            <TextField label="Name" prose {...bind('name')} />
            <SelectField label="Algorithm" options={ALGORITHMS} {...bind('algorithm')} />
          </div>
          <SettingFields
            names={settingNamesOf(draft)}
            texts={draft.settings}
            onChange={(settings) => change({ settings })}
            errorOf={errorOf}
          />
          {draft.source === 'system' && (
            <Checkbox label="Every start of an accepted word is accepted too" {...bind('prefixClosed')} />
          )}
        </More>
        <Failure error={blamed ? undefined : starting.error} />
        <div class="row">
          <Button icon={ArrowRight} look="solid" busy={starting.busy}>
            {draft.source === 'human' ? 'Start teaching' : 'Start learning'}
          </Button>
        </div>
      </Form>
    </Card>
  );
}
