import { Check, CircleAlert, type IconNode, LoaderCircle, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import type { CheckSummary } from '../../server/schemas/baselines.js';
import type { Tone } from '../ui/class-names.js';
import { Badge } from '../ui/feedback.js';

const LOOKS: Record<CheckSummary['status'], [text: string, tone: Tone, icon: IconNode]> = {
  running: ['Checking', 'accent', LoaderCircle],
  same: ['Same', 'yes', Check],
  drift: ['Changed', 'no', CircleAlert],
  failed: ['Could not tell', 'mark', TriangleAlert],
};

interface CheckBadgeProps {
  check: CheckSummary | undefined;
  /** The baseline's version, if the badge is to tell how the baseline stands now. */
  version?: number;
}

export function CheckBadge({ check, version = check?.version }: CheckBadgeProps): VNode {
  if (!check || check.version !== version) return <Badge tone="plain">Not checked yet</Badge>;
  const [text, tone, icon] = LOOKS[check.status];
  return <Badge {...{ tone, icon }}>{text}</Badge>;
}
