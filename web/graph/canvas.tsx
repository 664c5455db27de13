import { CircleSlash2, Maximize2, Minimize2, Network } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../ui/button.js';
import { classes } from '../ui/class-names.js';
import { Empty, Failure, Loading } from '../ui/feedback.js';
import { showNumber } from '../ui/text.js';
import { type Highlight, MAX_EDGES, MAX_NODES } from './graph.js';
import { Picture } from './picture.js';
import type { Drawn } from './use-drawing.js';
import { Viewport } from './viewport.js';

interface CanvasProps extends Drawn {
  label: string;
  highlight?: Highlight | undefined;
  /** What stands beneath the drawing, beside its buttons. */
  children?: ComponentChildren;
}

export function Canvas({ drawing, stale, error, label, highlight, children }: CanvasProps): VNode {
  const [enlarged, setEnlarged] = useState(false);
  if (error) return <Failure error={error} />;
  const layout = drawing?.layout;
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
      class={classes('canvas', enlarged && 'enlarged')}
      aria-busy={stale}
      onKeyDown={({ key }) => key === 'Escape' && setEnlarged(false)}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget as Node)) setEnlarged(false);
      }}
    >
      {drawing?.regex !== undefined && (
        <p class="hint canvas-regex">
          As a regex: <code class="regex">{drawing.regex}</code>
        </p>
      )}
      {layout?.nodes.length ? (
        <Viewport width={layout.width} height={layout.height} label={label} note={children} tools={enlarge}>
          <Picture layout={layout} highlight={highlight} />
        </Viewport>
      ) : (
        <NoPicture drawing={drawing} />
      )}
    </div>
  );
}

function NoPicture({ drawing }: Pick<Drawn, 'drawing'>): VNode {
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
