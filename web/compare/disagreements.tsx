import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { wordKey } from '../../automata/words/word.js';
import type { SystemComparison } from '../../engine/comparison/compare-systems.js';
import { Card } from '../ui/card.js';
import { Notice } from '../ui/feedback.js';
import { sentence } from '../ui/text.js';
import { OutputBadge } from '../words/output-badge.js';
import { WordChips } from '../words/word-chips.js';

/** The outcome of a comparison. It takes the focus, since it comes late and beneath a long form. */
export function Disagreements({ comparison }: { comparison: SystemComparison }): VNode {
  const { same, witnesses, verdict, notices = [] } = comparison;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.focus(), [comparison]);
  return (
    <div ref={frame} tabindex={-1}>
      <Card title={same ? 'No difference was found' : 'They differ'}>
        {!same && (
          <div class="table-frame" tabindex={0} role="group" aria-label="Words on which they differ">
            <table class="disagreements">
              <thead>
                <tr>
                  <th scope="col">Word</th>
                  <th scope="col">Left</th>
                  <th scope="col">Right</th>
                </tr>
              </thead>
              <tbody>
                {witnesses.map(({ word, left, right }) => (
                  <tr key={wordKey(word)}>
                    <td>
                      <WordChips word={word} />
                    </td>
                    <td>
                      <OutputBadge output={left} />
                    </td>
                    <td>
                      <OutputBadge output={right} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
        <p class="hint">
          {verdict.kind === 'exact' ? 'They were compared on every word.' : sentence(verdict.guarantee)}
        </p>
        {notices.map((notice) => (
          <Notice key={notice} tone="mark">
            <p>{sentence(notice)}</p>
          </Notice>
        ))}
      </Card>
    </div>
  );
}
