import type { VNode } from 'preact';
import { Notice } from './feedback.js';
import { count } from './text.js';

interface DamagedProps {
  noun: string;
  entries: readonly { id: string; error: string }[];
}

/** What the server found on disk and could not read. */
export function Damaged({ noun, entries }: DamagedProps): VNode | null {
  if (entries.length === 0) return null;
  return (
    <Notice tone="mark">
      <strong>{count(entries.length, noun)} could not be read. The files are kept.</strong>
      {entries.map(({ id, error }) => (
        <p key={id} class="hint">
          <code>{id}</code>: {error}
        </p>
      ))}
    </Notice>
  );
}
