import { CircleSlash2, Maximize2, Minimize2, Network } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../ui/button.js';
import { classes } from '../ui/class-names.js';
import { Empty, Failure, Loading } from '../ui/feedback.js';
import { showNumber } from '../ui/text.js';
import { useSize } from '../ui/use-size.js';
import { bestFit } from './fit.js';
import { type Highlight, MAX_EDGES, MAX_NODES } from './graph.js';
import { Picture } from './picture.js';
import type { Drawn } from './use-drawing.js';
import { Viewport } from './viewport.js';

/** The most of the window's height that a drawing takes. */
const MOST_HEIGHT = 0.8;

interface CanvasProps extends Drawn {
  label: string;
  regex?: string | undefined;
  highlight?: Highlight | undefined;
  /** What stands beneath the drawing, beside its buttons. */
  children?: ComponentChildren;
}

export function Canvas({ drawing, stale, error, label, regex, highlight, children }: CanvasProps): VNode {
  const [enlarged, setEnlarged] = useState(false);
  const canvas = useRef<HTMLDivElement>(null);
  const room = {
    width: useSize(canvas, 'clientWidth'),
    height: MOST_HEIGHT * document.documentElement.clientHeight,
  };
  const { layout, height = 0 } =
    drawing?.layout && !error ? bestFit(room, drawing.layout, drawing.upright) : {};
  const caption = layout?.nodes.length ? (drawing?.caption ?? []) : [];
  const enlarge = (
    <Button
      icon={enlarged ? Minimize2 : Maximize2}
      label={enlarged ? 'Back to the page' : 'Fill the window'}
      look="quiet"
      onClick={() => setEnlarged(!enlarged)}
    />
  );
  return (
    <div
      ref={canvas}
      style={{ '--drawing-height': `${height}px` }}
      class={classes('canvas', enlarged && 'enlarged')}
      aria-busy={stale && !error}
      onKeyDown={({ key }) => key === 'Escape' && setEnlarged(false)}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget as Node)) setEnlarged(false);
      }}
    >
      {regex !== undefined && (
        <p class="hint canvas-regex">
          As a regex: <code class="regex">{regex}</code>
        </p>
      )}
      {layout?.nodes.length ? (
        <Viewport width={layout.width} height={layout.height} label={label} note={children} tools={enlarge}>
          <Picture layout={layout} highlight={highlight} />
        </Viewport>
      ) : (
        <NoPicture drawing={drawing} error={error} />
      )}
      {caption.length > 0 && (
        <ul class="hint canvas-caption">
          {caption.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

function NoPicture({ drawing, error }: Omit<Drawn, 'stale'>): VNode {
  if (error) return <Failure error={error} />;
  if (!drawing) return <Loading>Drawing…</Loading>;
  return drawing.layout ? (
    <Empty icon={CircleSlash2} title="No states">
      This automaton rejects every word.
    </Empty>
  ) : (
    <Empty icon={Network} title="Too large to draw">
      A drawing holds up to {showNumber(MAX_NODES)} nodes and {showNumber(MAX_EDGES)} lines.
    </Empty>
  );
}
