import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MachineModel } from '../../automata/machines/machine-model.js';
import type { OutputsReply } from '../../server/schemas/tools.js';
import { Card } from '../ui/card.js';
import { Pending } from '../ui/feedback.js';
import { Pager } from '../ui/pager.js';
import { useAsync } from '../ui/use-async.js';
import { OutputBadge } from '../words/output-badge.js';
import { wordName } from '../words/symbols.js';

const PAGE_SIZE = 12;

interface OutputListProps {
  machine: MachineModel;
  load: () => Promise<OutputsReply>;
}

/** Each output of a machine, with the words that give it. */
export function OutputList({ machine, load }: OutputListProps): VNode {
  const [offset, setOffset] = useState(0);
  const { value, error } = useAsync(load, [machine]);
  const outputs = value?.outputs ?? [];
  const isMealy = machine.kind === 'mealy';
  return (
    <Card title="What it answers">
      {!value && <Pending error={error} />}
      <ul class="rows languages">
        {outputs.slice(offset, offset + PAGE_SIZE).map(({ output, example, regex }) => (
          <li key={output}>
            <OutputBadge output={output} />
            {regex !== undefined && !isMealy && <code class="regex">{regex}</code>}
            <span class="hint">
              {isMealy ? 'first after' : 'such as'} <code>{wordName(example, machine.alphabet)}</code>
            </span>
          </li>
        ))}
      </ul>
      <Pager noun="outputs" offset={offset} limit={PAGE_SIZE} total={outputs.length} onChange={setOffset} />
    </Card>
  );
}
