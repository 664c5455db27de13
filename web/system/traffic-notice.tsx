import type { ComponentChildren, VNode } from 'preact';
import { Notice } from '../ui/feedback.js';

/** Stands before anything that sets off a run. Its children are the fields that rein it in. */
export function TrafficNotice({ act, children }: { act: string; children: ComponentChildren }): VNode {
  return (
    <Notice tone="mark">
      <p>
        <strong>{act} sends thousands of odd requests.</strong> Aim it at a system of your own where they do
        no harm, and set a rate if others use it.
      </p>
      {children}
    </Notice>
  );
}
