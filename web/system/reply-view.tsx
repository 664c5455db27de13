import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { More } from '../ui/card.js';
import { Segments } from '../ui/segments.js';
import {
  bodyParts,
  headerParts,
  isOutput,
  type Part,
  type Reply,
  statusPart,
  takeAsTest,
  toggleOutput,
} from './reply-parts.js';
import type { SystemDraft } from './system-draft.js';

const MEANINGS = [
  [true, 'accepted', 'yes'],
  [false, 'rejected', 'no'],
] as const;
/** A longer body is folded away. */
const SHORT_BODY = 400;

interface ReplyViewProps {
  reply: Reply;
  /** What the tests make of it so far. */
  accepted: boolean | undefined;
  draft: SystemDraft;
  /** Without it, the reply is only shown. */
  onPick: ((entries: Partial<SystemDraft>) => void) | undefined;
}

/** What a system really replied. A click on a part of it makes that the test, or the output. */
export function ReplyView({ reply, accepted, draft, onPick }: ReplyViewProps): VNode {
  const { status, body } = reply;
  const [meaning, setMeaning] = useState(accepted ?? status < 400);
  const parts = useMemo(() => [statusPart(reply), ...bodyParts(reply)], [reply]);
  const pick = (part: Part): void =>
    onPick?.(draft.outputs ? toggleOutput(draft, part) : takeAsTest(draft, status, part, meaning));
  const show = (part: Part, isOffered: boolean): VNode => {
    const text = (
      <>
        <span class="muted">{part.name}</span> {part.value}
      </>
    );
    return isOffered ? (
      <button
        type="button"
        class="reply-part"
        aria-pressed={draft.outputs ? isOutput(draft, part) : undefined}
        onClick={() => pick(part)}
      >
        {text}
      </button>
    ) : (
      <span class="reply-part">{text}</span>
    );
  };
  const whole = body !== '' && (
    <pre class="reply-body" tabindex={0} role="group" aria-label="The body of the reply">
      {body}
    </pre>
  );
  return (
    <div class="stack tight" role="group" aria-label="The reply">
      {body.length <= SHORT_BODY && whole}
      {onPick && draft.outputs && <p class="hint">Click each part that matters. Leave out ids and times.</p>}
      {onPick && !draft.outputs && (
        <div class="row hint">
          Click the part that says that this word is
          <Segments label="This word is" options={MEANINGS} value={meaning} onChange={setMeaning} />
        </div>
      )}
      <div class="row reply-parts">{parts.map((part) => show(part, onPick !== undefined))}</div>
      {body.length > SHORT_BODY && <More about="The whole body">{whole}</More>}
      <More about="The reply's headers">
        <div class="row reply-parts">
          {headerParts(reply).map((part) => show(part, onPick !== undefined && draft.outputs))}
        </div>
      </More>
    </div>
  );
}
