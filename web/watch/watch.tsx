import { Hourglass } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Round, RoundSummary } from '../../server/schemas/rounds.js';
import type { Session } from '../../server/schemas/sessions.js';
import { get } from '../api/http.js';
import { pathOf } from '../session/use-session.js';
import { isWorkflow } from '../teach/lesson.js';
import { Card } from '../ui/card.js';
import { Empty, Pending } from '../ui/feedback.js';
import { Segments } from '../ui/segments.js';
import { count } from '../ui/text.js';
import { useLatest } from '../ui/use-async.js';
import { OrderView } from './order-view.js';
import { OutputList } from './output-list.js';
import { Plot } from './plot.js';
import { RoundSlider } from './round-slider.js';
import { Runner } from './runner.js';
import { Standing } from './standing.js';
import { TableView } from './table-view.js';
import { useRoundSummaries } from './use-rounds.js';

const VIEWS = [
  ['automaton', 'Automaton'],
  ['order', 'Order'],
  ['table', 'Table'],
] as const;

export function Watch({ session }: { session: Session }): VNode {
  const { value: rounds, error } = useRoundSummaries(session);
  const [chosen, setChosen] = useState(Infinity);
  if (!rounds) return <Pending error={error} />;
  // The result is the last hypothesis made canonical, and has a place of its own after the rounds.
  const last = rounds.length + (session.status === 'done' ? 1 : 0);
  const position = Math.min(chosen, last);
  const choose = (next: number): void => setChosen(next < last ? next : Infinity);
  const machine = session.result?.machine;
  return (
    <div class="with-aside">
      {rounds.length === 0 ? (
        <div class="card">
          <Empty icon={Hourglass} title="No guess yet">
            The first automaton shows here as soon as the first questions have their answers.
          </Empty>
        </div>
      ) : (
        <Moment {...{ session, rounds, position }}>
          <RoundSlider {...{ rounds, position, last }} onChange={choose} />
        </Moment>
      )}
      <div class="stack loose">
        <Standing session={session} />
        {machine && <OutputList machine={machine} load={() => get(pathOf(session, '/outputs'))} />}
        {rounds.length > 0 && <Plot rounds={rounds} position={position} onPick={choose} />}
      </div>
    </div>
  );
}

interface MomentProps {
  session: Session;
  rounds: readonly RoundSummary[];
  position: number;
  children: VNode;
}

function Moment({ session, rounds, position, children: slider }: MomentProps): VNode {
  const [view, setView] = useState<(typeof VIEWS)[number][0]>('automaton');
  const summary = rounds[Math.min(position, rounds.length) - 1];
  // While learning runs, rounds are only added. A corrected answer rewrites them under their old numbers.
  const { value: round, error } = useLatest(
    () => get<Round>(pathOf(session, `/rounds/${summary.round}`)),
    session.status === 'running' ? summary.round : summary,
  );
  const result = position > rounds.length && view === 'automaton' ? session.result : undefined;
  const learned = result?.model ?? result?.machine;
  const model = learned ?? round?.hypothesis;
  const regex = result?.verdict.kind === 'tested' ? result.verdict.regex : undefined;
  // The states of a machine are only equal or not, so there is no order to show.
  const views = VIEWS.filter(([name]) => name !== 'order' || !session.outputs);
  const title = `${result ? 'The result' : `Round ${summary.round}`}: ${count(learned?.states ?? summary.states, 'state')}`;
  return (
    <Card title={title} tools={<Segments label="View" options={views} value={view} onChange={setView} />}>
      {slider}
      {!(view === 'automaton' ? model : round) && <Pending error={error} />}
      {view === 'automaton' && model && (
        <Runner model={model} isText={session.text} regex={!isWorkflow(session) && regex} />
      )}
      {view === 'order' && round && <OrderView round={round} />}
      {view === 'table' && round && <TableView session={session} round={round} />}
    </Card>
  );
}
