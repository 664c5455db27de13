import type { Layout } from './graph.js';

/** Around a drawing, in its own units. */
export const MARGIN = 14;
/** At this scale, labels are as large as the page's small print. */
const READABLE = 0.85;
/** Left to right is the custom, and gives way only to a clear gain. */
const LEAST_GAIN = 1.1;

export interface Room {
  readonly width: number;
  readonly height: number;
}

/** The layout that shows larger in this room, and the height at which it can be read, as far as there is room. */
export function bestFit(room: Room, wide: Layout, upright = wide): { layout: Layout; height: number } {
  const scaleOf = ({ width, height }: Layout): number =>
    Math.min(READABLE, room.width / (width + 2 * MARGIN), room.height / (height + 2 * MARGIN));
  const layout = scaleOf(upright) > LEAST_GAIN * scaleOf(wide) ? upright : wide;
  return { layout, height: Math.round((layout.height + 2 * MARGIN) * scaleOf(layout)) };
}
