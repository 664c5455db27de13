import type { VNode } from 'preact';
import { showOutput } from '../../formats/text/compare-machines.js';
import { AnswerBadge } from './answer-badge.js';

/** What a system answered: yes or no, an output, or one for each step. */
export function OutputBadge({ output }: { output: boolean | string | readonly string[] }): VNode {
  if (typeof output === 'boolean') return <AnswerBadge accepted={output} />;
  return (
    <span class="outputs">
      {[output].flat().map((each, step) => (
        <span key={step} class="badge output tone-accent">
          {showOutput(each)}
        </span>
      ))}
    </span>
  );
}
