import { CircleSlash2, Maximize2, Minimize2, Network } from 'lucide';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button } from '../ui/button.js';
import { classes } from '../ui/classes.js';
import { Empty, Failure, Loading } from '../ui/feedback.js';
import { showNumber } from '../ui/text.js';
import {
  edgeKey,
  type Highlight,
  type Layout,
  MAX_EDGES,
  MAX_NODES,
  type PlacedNode,
  type RoutedEdge,
} from './graph.js';
import type { Drawn } from './use-drawing.js';
import { Viewport } from './viewport.js';

/** Beyond this, labels only bury each other, and just those on a word's path are written. */
const MAX_LABELLED_EDGES = 1200;
const RING_GAP = 4;

interface CanvasProps extends Drawn {
  label: string;
  highlight?: Highlight | undefined;
}

export function Canvas({ drawing, stale, error, label, highlight }: CanvasProps): VNode {
  const [enlarged, setEnlarged] = useState(false);
  if (error) return <Failure error={error} />;
  const tools = (
    <Button
      icon={enlarged ? Minimize2 : Maximize2}
      label={enlarged ? 'Back to the page' : 'Fill the window'}
      look="quiet"
      onClick={() => setEnlarged(!enlarged)}
    />
  );
  return (
    <div
      class={classes('canvas', enlarged && 'enlarged')}
      aria-busy={stale}
      onKeyDown={({ key }) => key === 'Escape' && setEnlarged(false)}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget as Node)) setEnlarged(false);
      }}
    >
      {drawing ? (
        <Picture {...{ label, highlight, tools }} layout={drawing.layout} />
      ) : (
        <Loading>Drawing…</Loading>
      )}
    </div>
  );
}

interface PictureProps extends Omit<CanvasProps, keyof Drawn> {
  layout: Layout | undefined;
  tools: VNode;
}

function Picture({ layout, label, highlight, tools }: PictureProps): VNode {
  const edges = useMemo(() => layout && <Edges edges={layout.edges} class="edges" />, [layout]);
  if (!layout) {
    return (
      <Empty icon={Network} title="Too large to draw">
        A drawing holds up to {showNumber(MAX_NODES)} nodes and {showNumber(MAX_EDGES)} lines.
      </Empty>
    );
  }
  if (layout.nodes.length === 0) {
    return (
      <Empty icon={CircleSlash2} title="No states">
        This automaton rejects every word.
      </Empty>
    );
  }
  const lit = layout.edges.filter(({ from, to }) => highlight?.edges.has(edgeKey(from, to)));
  return (
    <Viewport width={layout.width} height={layout.height} label={label} tools={tools}>
      {edges}
      <Edges edges={lit} class="edges lit" />
      {layout.nodes.map(
        (node, i) => node.kind !== 'entry' && <Bubble key={i} node={node} glow={glowOf(i, highlight)} />,
      )}
    </Viewport>
  );
}

function glowOf(node: number, highlight: Highlight | undefined): string | undefined {
  return (['current', 'visited'] as const).find((part) => highlight?.[part].has(node));
}

/** All the lines are one path, so that thousands of them cost the browser one element. */
function Edges({ edges, class: look }: { edges: readonly RoutedEdge[]; class: string }): VNode {
  const labelled = edges.length > MAX_LABELLED_EDGES ? [] : edges;
  return (
    <g class={look}>
      <path class="lines" d={edges.map(({ line }) => line).join('')} />
      <path class="heads" d={edges.map(({ head }) => head).join('')} />
      {labelled.map(({ label, labelAt }) => labelAt && <text {...labelAt}>{label}</text>)}
    </g>
  );
}

function Bubble({ node, glow }: { node: PlacedNode; glow: string | undefined }): VNode {
  const outline = (inset: number): VNode => {
    const [width, height] = [node.width - 2 * inset, node.height - 2 * inset];
    return <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />;
  };
  return (
    <g class={classes('node', node.kind, glow)} transform={`translate(${node.x} ${node.y})`}>
      {outline(0)}
      {node.kind === 'accepting' && outline(RING_GAP)}
      <text>{node.label}</text>
    </g>
  );
}
