import { Check, CircleAlert, type IconNode, LoaderCircle, MessageCircleQuestionMark, Pause } from 'lucide';
import type { VNode } from 'preact';
import type { Status } from '../../server/schemas/answers.js';
import type { Tone } from '../ui/class-names.js';
import { Badge } from '../ui/feedback.js';

const LOOKS: Record<Status, [text: string, tone: Tone, icon: IconNode]> = {
  running: ['Learning', 'accent', LoaderCircle],
  waiting: ['Your turn', 'mark', MessageCircleQuestionMark],
  paused: ['Paused', 'plain', Pause],
  done: ['Done', 'yes', Check],
  failed: ['Stopped', 'no', CircleAlert],
};

export function StatusBadge({ status }: { status: Status }): VNode {
  const [text, tone, icon] = LOOKS[status];
  return <Badge {...{ tone, icon }}>{text}</Badge>;
}
