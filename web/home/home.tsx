import { ArrowRight } from 'lucide';
import type { VNode } from 'preact';
import { PageTitle } from '../shell/page-title.js';
import { Icon } from '../ui/icon.js';
import { AnswerBadge } from '../words/answer-badge.js';
import { WordChips } from '../words/word-chips.js';
import { NewSession } from './new-session.js';
import { SessionList } from './session-list.js';
import { Starters } from './starters.js';

export function Home(): VNode {
  return (
    <div class="home stack loose">
      <div class="hero">
        <div class="stack tight">
          <PageTitle tab="Sessions">Learn a language by asking</PageTitle>
          <p class="muted">
            Residua asks which words belong, and works out a small automaton that explains the answers. It can
            ask you, a regex, or a running service.
          </p>
        </div>
        <Sketch />
      </div>
      <div class="with-aside">
        <NewSession />
        <SessionList />
        <Starters />
      </div>
    </div>
  );
}

/** The idea in one picture: three answers, and the automaton for "ends in b" that explains them. */
function Sketch(): VNode {
  return (
    <div class="sketch" aria-hidden="true">
      <div class="stack tight">
        {['ab', 'ba', 'abb'].map((word) => (
          <div key={word} class="row spread">
            <WordChips word={Array.from(word)} />
            <AnswerBadge accepted={word.endsWith('b')} />
          </div>
        ))}
      </div>
      <Icon of={ArrowRight} />
      <svg class="picture" viewBox="0 0 170 96">
        <g class="edges">
          <path class="lines" d="M2 70H20M70 70H116M38 53C26 22 70 22 61 45" />
          <path class="heads" d="M28 70l-9-3.6v7.2zM125 70l-9-3.6v7.2zM58 53l6.5-7-6.7-2.6z" />
          <text x="49" y="16">
            a, b
          </text>
          <text x="95" y="57">
            b
          </text>
        </g>
        <g class="node">
          <rect x="29" y="50" width="40" height="40" rx="20" />
        </g>
        <g class="node accepting">
          <rect x="126" y="50" width="40" height="40" rx="20" />
          <rect x="130" y="54" width="32" height="32" rx="16" />
        </g>
      </svg>
    </div>
  );
}
