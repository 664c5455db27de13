import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { classes } from '../ui/class-names.js';
import {
  type Box,
  BOX_PADDING,
  edgeKey,
  type Highlight,
  type Layout,
  LINE_HEIGHT,
  type PlacedNode,
  type RoutedEdge,
} from './graph.js';

/** Beyond this, lines are drawn finer. */
const MANY_EDGES = 50;
/** Beyond this, labels only bury each other, and just those of lit arrows are written. */
const MAX_LABELLED_EDGES = 700;
const RING_GAP = 4;

/** A layout as SVG. Without a `highlight`, a click on a node lights the arrows that leave it. */
export function Picture({ layout, highlight }: { layout: Layout; highlight: Highlight | undefined }): VNode {
  const [picked, setPicked] = useState<PlacedNode>();
  const glow = highlight ?? arrowsFrom(layout, picked);
  const isDense = layout.edges.length > MANY_EDGES;
  const edges = useMemo(() => <Edges edges={layout.edges} />, [layout]);
  const lit = layout.edges.filter(({ from, to }) => glow.edges.has(edgeKey(from, to)));
  return (
    <g class={classes(isDense && 'dense')}>
      {edges}
      <Edges edges={lit} lit />
      {layout.nodes.map(
        (node, i) =>
          node.kind !== 'entry' && (
            <Bubble
              key={i}
              node={node}
              glow={(['current', 'visited'] as const).find((part) => glow[part].has(i))}
              onClick={() => setPicked(node === picked ? undefined : node)}
            />
          ),
      )}
    </g>
  );
}

function arrowsFrom({ nodes, edges }: Layout, picked: PlacedNode | undefined): Highlight {
  const node = nodes.findIndex((each) => each === picked);
  const leaving = edges.filter(({ from }) => from === node);
  return {
    current: new Set([node]),
    visited: new Set(leaving.map(({ to }) => to)),
    edges: new Set(leaving.map(({ to }) => edgeKey(node, to))),
  };
}

/** All the lines are one path, so that thousands of them cost the browser one element. */
function Edges({ edges, lit }: { edges: readonly RoutedEdge[]; lit?: boolean }): VNode {
  const labels = (edges.length > MAX_LABELLED_EDGES ? [] : edges).flatMap(({ label, labelBox }) =>
    labelBox ? { lines: label, ...labelBox } : [],
  );
  return (
    <g class={classes('edges', lit && 'lit')}>
      <path class="lines" d={edges.map(({ line }) => line).join('')} />
      <path class="heads" d={edges.map(({ head }) => head).join('')} />
      <path class="plates" d={labels.map(plateOf).join('')} />
      {labels.map(({ lines, x, y }) =>
        lines.map((line, i) => (
          <text x={x} y={y + (i - (lines.length - 1) / 2) * LINE_HEIGHT}>
            {line}
          </text>
        )),
      )}
    </g>
  );
}

/** A backing without which a label such as `.` or `-` would be lost among the lines. Its stroke rounds it. */
function plateOf({ x, y, width, height }: Box): string {
  const [across, down] = [width - 6, height - 6];
  return `M${x - across / 2},${y - down / 2}h${across}v${down}h${-across}z`;
}

interface BubbleProps {
  node: PlacedNode;
  glow: string | undefined;
  onClick: () => void;
}

function Bubble({ node, glow, onClick }: BubbleProps): VNode {
  const { lines = [] } = node;
  const top = (-lines.length / 2) * LINE_HEIGHT;
  const outline = (inset: number): VNode => {
    const [width, height] = [node.width - 2 * inset, node.height - 2 * inset];
    const radius = node.kind === 'box' ? BOX_PADDING : height / 2;
    return <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={radius} />;
  };
  return (
    <g
      class={classes('node', node.kind, glow)}
      transform={`translate(${node.x} ${node.y})`}
      onClick={onClick}
    >
      {outline(0)}
      {node.kind === 'accepting' && outline(RING_GAP)}
      <text y={top}>{node.label}</text>
      {lines.map((line, i) => (
        <text class="folded" x={BOX_PADDING - node.width / 2} y={top + (i + 1) * LINE_HEIGHT}>
          {line}
        </text>
      ))}
    </g>
  );
}
