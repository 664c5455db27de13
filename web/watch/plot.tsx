import type { TargetedMouseEvent, VNode } from 'preact';
import type { RoundSummary } from '../../server/schemas/rounds.js';
import { Card } from '../ui/card.js';
import { showNumber } from '../ui/text.js';

const [WIDTH, HEIGHT] = [300, 104];
const [LEFT, RIGHT, TOP, BOTTOM] = [44, WIDTH - 8, 8, HEIGHT - 22];
const MAX_DOTS = 30;

interface PlotProps {
  rounds: readonly RoundSummary[];
  position: number;
  onPick: (round: number) => void;
}

/** States and answers differ a hundredfold, so each has a chart and a scale of its own. */
export function Plot({ rounds, ...marker }: PlotProps): VNode {
  return (
    <Card title="Round by round">
      <Chart name="States" tone="accent" values={rounds.map(({ states }) => states)} {...marker} />
      <Chart name="Answers" tone="yes" values={rounds.map(({ queries }) => queries)} {...marker} />
    </Card>
  );
}

interface ChartProps extends Omit<PlotProps, 'rounds'> {
  name: string;
  tone: string;
  values: readonly number[];
}

function Chart({ name, tone, values, position, onPick }: ChartProps): VNode {
  const highest = values.reduce((most, value) => Math.max(most, value), 1);
  const spacing = (RIGHT - LEFT) / Math.max(1, values.length - 1);
  const points = values.map((value, i) => ({
    cx: LEFT + i * spacing,
    cy: BOTTOM - ((BOTTOM - TOP) * value) / highest,
  }));
  const line = `M${points.map(({ cx, cy }) => `${cx},${cy}`).join('L')}`;
  const current = Math.min(position, values.length) - 1;
  const pick = ({ currentTarget, clientX }: TargetedMouseEvent<SVGSVGElement>): void => {
    const box = currentTarget.getBoundingClientRect();
    const x = ((clientX - box.left) * WIDTH) / box.width;
    onPick(Math.max(0, Math.round((x - LEFT) / spacing)) + 1);
  };
  const summary = `${name} by round: from ${values[0]} to ${values[values.length - 1]} in round ${values.length}`;
  return (
    <figure class={`chart tone-${tone}`}>
      <figcaption class="row spread">
        <strong>{name}</strong>
        <span class="muted">
          {showNumber(values[current])} in round {current + 1}
        </span>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={summary} onClick={pick}>
        <path class="axis" d={`M${LEFT},${TOP}H${RIGHT}M${LEFT},${BOTTOM}H${RIGHT}`} />
        <path class="area" d={`${line}V${BOTTOM}H${LEFT}Z`} />
        <path class="line" d={line} />
        {values.length <= MAX_DOTS && points.map((point, i) => <circle key={i} {...point} r={2.2} />)}
        <circle class="current" {...points[current]} r={4.5} />
        <g text-anchor="end">
          <text x={LEFT - 9} y={TOP}>
            {highest.toLocaleString('en', { notation: 'compact' })}
          </text>
          <text x={LEFT - 9} y={BOTTOM}>
            0
          </text>
          <text x={RIGHT} y={BOTTOM + 14}>
            {values.length > 1 && values.length}
          </text>
        </g>
        <text x={LEFT} y={BOTTOM + 14}>
          round 1
        </text>
      </svg>
    </figure>
  );
}
