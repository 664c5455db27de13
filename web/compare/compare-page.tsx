import { Copy, GitCompareArrows } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { SystemComparison } from '../../engine/comparison/compare-systems.js';
import type { CompareBody } from '../../server/schemas/teachers.js';
import { send } from '../api/http.js';
import { type Draft, type DraftProps, EMPTY_DRAFT } from '../home/draft.js';
import { askingOf, placesOf, questionsOf } from '../home/request.js';
import { SettingFields } from '../home/settings.js';
import { exampleTaker, SystemWords } from '../home/word-fields.js';
import { PageTitle } from '../shell/page-title.js';
import type { SystemDraft } from '../system/system-draft.js';
import { SystemFields } from '../system/system-fields.js';
import { systemTeacher } from '../system/system-teacher.js';
import { TrafficNotice } from '../system/traffic-notice.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Failure, Loading } from '../ui/feedback.js';
import { Form } from '../ui/form.js';
import { useDraft } from '../ui/use-draft.js';
import { Disagreements } from './disagreements.js';

export function ComparePage(): VNode {
  const [comparison, setComparison] = useState<SystemComparison>();
  const running = useRef<AbortController>(undefined);
  const stop = (): void => running.current?.abort();
  useEffect(() => stop, []);
  const compare = async (draft: Draft): Promise<void> => {
    const { signal } = (running.current = new AbortController());
    setComparison(undefined);
    const [left, right] = [systemTeacher(draft.system, '/left'), systemTeacher(draft.rightSystem, '/right')];
    const body: CompareBody = { left, right, ...(await questionsOf(draft)) };
    await send<SystemComparison>('POST', '/compare', body, signal).then(setComparison, (error: unknown) => {
      if (!signal.aborted) throw error;
    });
  };
  const form = useDraft<Draft>({
    name: 'comparison',
    first: { ...EMPTY_DRAFT, source: 'system' },
    placesOf: (draft) => ({ ...placesOf(draft), '/left': 'system', '/right': 'rightSystem' }),
    send: compare,
    reusable: true,
  });
  const { draft, change, errorOf, busy } = form;
  const copy = (
    <Button icon={Copy} small onClick={() => change({ rightSystem: draft.system })}>
      Copy the left one
    </Button>
  );
  return (
    <Form class="stack loose" onSubmit={form.submit}>
      <div class="stack tight">
        <PageTitle>Compare two systems</PageTitle>
        <p class="muted">
          The old and the new, or a front end's check and its back end's. Both get the same words, and you get
          the shortest on which they differ.
        </p>
      </div>
      <div class="side-by-side">
        <Card title="The left system">
          <SystemSide {...form} side="system" at="/left" />
        </Card>
        <Card title="The right system" tools={copy}>
          <SystemSide {...form} side="rightSystem" at="/right" />
        </Card>
      </div>
      <Card title="The words">
        <SystemWords {...form} />
        <TrafficNotice act="Comparing">
          <SettingFields
            names={['rate', 'maxQueries']}
            texts={draft.settings}
            onChange={(settings) => change({ settings })}
            errorOf={errorOf}
          />
        </TrafficNotice>
        <Failure error={form.failure} />
        <div class="row">
          <Button icon={GitCompareArrows} look="solid" busy={busy}>
            Compare them
          </Button>
          {busy && <Button onClick={stop}>Stop</Button>}
        </div>
        {busy && <Loading>Asking both systems. Leaving this page stops it.</Loading>}
      </Card>
      {comparison && <Disagreements comparison={comparison} />}
    </Form>
  );
}

function SystemSide({
  side,
  at,
  ...fields
}: DraftProps & { side: 'system' | 'rightSystem'; at: string }): VNode {
  const { draft, change, bind } = fields;
  const other = side === 'system' ? 'rightSystem' : 'system';
  // Outputs count on both sides or on neither.
  const onChange = (system: SystemDraft): void =>
    change({
      [side]: system,
      ...(system.outputs !== draft[other].outputs && {
        [other]: { ...draft[other], outputs: system.outputs },
      }),
    });
  return (
    <SystemFields
      {...bind(side)}
      {...{ onChange, at }}
      asking={askingOf(draft)}
      onExample={exampleTaker(fields)}
      offersRegex
    />
  );
}
