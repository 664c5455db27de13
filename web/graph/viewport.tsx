import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { Minus, Plus, Scan } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Button } from '../ui/button.js';
import { useSize } from '../ui/use-size.js';
import { MARGIN } from './fit.js';

/** Keeps a small drawing from being blown up to fill the frame. */
const MAX_FIRST_SCALE = 1.35;
const ZOOM_STEP = 1.5;
const PAN_STEP = 0.1;

interface ViewportProps {
  width: number;
  height: number;
  label: string;
  note: ComponentChildren;
  /** Buttons that stand beside those for zooming. */
  tools: ComponentChildren;
  children: ComponentChildren;
}

/** Shows the whole drawing at first. Pans and zooms by mouse, touch and keyboard. */
export function Viewport({ width, height, label, note, tools, children }: ViewportProps): VNode {
  const frame = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const frameHeight = useSize(frame, 'clientHeight');
  const viewWidth = width + 2 * MARGIN;
  const viewHeight = Math.max(height + 2 * MARGIN, frameHeight / MAX_FIRST_SCALE);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.5, 100])
        .filter(isMeantForDrawing)
        .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          scene.current?.setAttribute('transform', transform.toString());
        }),
    [],
  );
  const svg = () => select(frame.current as SVGSVGElement);
  const fit = (): void => behaviour.transform(svg(), zoomIdentity);
  const zoomIn = (): void => behaviour.scaleBy(svg(), ZOOM_STEP);
  const zoomOut = (): void => behaviour.scaleBy(svg(), 1 / ZOOM_STEP);
  const pan = (x: number, y: number) => (): void => {
    const step = (PAN_STEP * viewWidth) / zoomTransform(frame.current as SVGSVGElement).k;
    behaviour.translateBy(svg(), x * step, y * step);
  };
  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    '0': fit,
  };
  const press = (event: KeyboardEvent): void => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  useLayoutEffect(() => behaviour(svg()), [behaviour]);
  useLayoutEffect(fit, [width, height]);
  return (
    <>
      <svg
        ref={frame}
        class="picture"
        viewBox={`${(width - viewWidth) / 2} ${(height - viewHeight) / 2} ${viewWidth} ${viewHeight}`}
        role="img"
        aria-label={label}
        tabindex={0}
        onKeyDown={press}
      >
        <g ref={scene}>{children}</g>
      </svg>
      <div class="canvas-bar">
        <div class="grow">{note}</div>
        <Button icon={Minus} label="Zoom out" look="quiet" onClick={zoomOut} />
        <Button icon={Plus} label="Zoom in" look="quiet" onClick={zoomIn} />
        <Button icon={Scan} label="Show it all" look="quiet" onClick={fit} />
        {tools}
      </div>
    </>
  );
}

/** The wheel and one finger go on scrolling the page, until the drawing is clicked or tapped. */
function isMeantForDrawing(this: SVGSVGElement, event: MouseEvent | TouchEvent): boolean {
  const chosen = document.activeElement === this;
  if ('touches' in event) return chosen || event.touches.length > 1;
  return event.type === 'wheel' ? chosen || event.ctrlKey : event.button === 0;
}
