import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Alphabet, wordKey } from '../../automata/words/word.js';
import { showOutput } from '../../formats/text/compare-machines.js';
import type { Round, Table } from '../../server/schemas/rounds.js';
import type { Session } from '../../server/schemas/sessions.js';
import { get } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { classes } from '../ui/class-names.js';
import { Badge, Pending } from '../ui/feedback.js';
import { Pager } from '../ui/pager.js';
import { useLatest } from '../ui/use-async.js';
import { wordName } from '../words/symbols.js';

const [ROWS, COLUMNS] = [50, 25];

/** One window of the observation table, which as a whole can have millions of cells. */
export function TableView({ session, round }: { session: Session; round: Round }): VNode {
  const [offset, setOffset] = useState(0);
  const [columnOffset, setColumnOffset] = useState(0);
  const request = useMemo(() => {
    const query = { offset, limit: ROWS, columnOffset, columnLimit: COLUMNS };
    return () => get<Table>(pathOf(session, `/rounds/${round.round}/table`), query);
  }, [round, offset, columnOffset]);
  const { value: table, error } = useLatest(request, request);
  if (!table) return <Pending error={error} />;
  return (
    <>
      <div class="table-frame" tabindex={0} role="group" aria-label="The table of answers">
        <Cells table={table} alphabet={round.hypothesis.alphabet} />
      </div>
      <div class="row spread">
        <Pager noun="rows" offset={offset} limit={ROWS} total={table.total} onChange={setOffset} />
        <Pager
          noun="columns"
          offset={columnOffset}
          limit={COLUMNS}
          total={table.totalColumns}
          onChange={setColumnOffset}
        />
      </div>
      <p class="hint">
        A cell holds the answer for its row's start followed by its column's ending. Blank cells were never
        asked. Grey rows are one symbol longer than a row above, and decide where the arrows go.
      </p>
    </>
  );
}

function Cells({ table: { suffixes, rows }, alphabet }: { table: Table; alphabet: Alphabet }): VNode {
  return (
    <table class="observations">
      <thead>
        <tr>
          <th scope="col" class="corner">
            start \ ending
          </th>
          {suffixes.map((suffix) => (
            <th key={wordKey(suffix)} scope="col">
              {wordName(suffix, alphabet)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ prefix, extension, prime, cells }) => (
          <tr key={wordKey(prefix)} class={classes(extension && 'extension')}>
            <th scope="row">
              {wordName(prefix, alphabet)} {prime && <Badge tone="accent">prime</Badge>}
            </th>
            {cells.map((cell, column) => (
              <Cell key={column} answer={cell} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ answer }: { answer: boolean | string | null }): VNode {
  if (answer === null) return <td />;
  if (typeof answer === 'string') return <td class="mono">{showOutput(answer)}</td>;
  return answer ? <td class="tone-yes">yes</td> : <td>no</td>;
}
