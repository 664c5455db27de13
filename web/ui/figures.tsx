import type { VNode } from 'preact';
import { showNumber } from './text.js';

/** Large numbers, each over its noun. */
export function Figures({ of }: { of: readonly (readonly [amount: number, noun: string])[] }): VNode {
  return (
    <dl class="figures">
      {of.map(([amount, noun]) => (
        <div key={noun}>
          <dt class="hint">{amount === 1 ? noun : `${noun}s`}</dt>
          <dd>{showNumber(amount)}</dd>
        </div>
      ))}
    </dl>
  );
}
