import { ArrowRight } from 'lucide';
import type { VNode } from 'preact';
import { TrafficNotice } from '../system/traffic-notice.js';
import { Card, More } from '../ui/card.js';
import { Checkbox, SelectField, TextField } from '../ui/field.js';
import { Form, Submit } from '../ui/form.js';
import { Store, useStore } from '../ui/store.js';
import { useDraft } from '../ui/use-draft.js';
import { type Draft, EMPTY_DRAFT } from './draft.js';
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

const chosenSource = new Store(EMPTY_DRAFT.source);

export function NewSession(): VNode {
  const source = useStore(chosenSource);
  return (
    <Card title="Who knows the language?">
      <SourcePicker value={source} onChange={(next) => (chosenSource.value = next)} />
      <SourceForm key={source} source={source} />
    </Card>
  );
}

/** Each source has a draft of its own, so that what is out of sight never counts. */
function SourceForm({ source }: Pick<Draft, 'source'>): VNode {
  const form = useDraft<Draft>({
    name: `new session from ${source}`,
    first: { ...EMPTY_DRAFT, source },
    placesOf,
    send: async (draft) => startSession(await toRequest(draft)),
    reusable: source === 'system',
  });
  const { draft, bind, errorOf } = form;
  const settings = { texts: draft.settings, onChange: bind('settings').onChange, errorOf };
  return (
    <Form onSubmit={form.submit}>
      <SourceFields {...form} />
      <More about="Name and settings">
        <div class="halves">
          <TextField label="Name" prose {...bind('name')} />
          <SelectField label="Algorithm" options={ALGORITHMS} {...bind('algorithm')} />
        </div>
        <SettingFields names={settingNamesOf(draft).filter((name) => name !== 'rate')} {...settings} />
        {source === 'system' && !draft.system.outputs && (
          <Checkbox label="Every start of an accepted word is accepted too" {...bind('prefixClosed')} />
        )}
      </More>
      {source === 'system' && (
        <TrafficNotice act="Learning">
          <SettingFields names={['rate']} {...settings} />
        </TrafficNotice>
      )}
      <Submit form={form} icon={ArrowRight}>
        {source === 'human' ? 'Start teaching' : 'Start learning'}
      </Submit>
    </Form>
  );
}
