import { Check, X } from 'lucide';
import type { VNode } from 'preact';
import { Badge } from '../ui/feedback.js';

export function fate(accepted: boolean): string {
  return accepted ? 'accepted' : 'rejected';
}

export function AnswerBadge({ accepted }: { accepted: boolean }): VNode {
  return (
    <Badge tone={accepted ? 'yes' : 'no'} icon={accepted ? Check : X}>
      {fate(accepted)}
    </Badge>
  );
}
