import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hasBit } from '../../automata/bitset.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { More } from '../ui/card.js';
import { Pager } from '../ui/pager.js';
import { symbolName } from '../words/symbols.js';

const PAGE_SIZE = 12;

/** The drawing in words: its key, and each state's transitions. */
export function StateList({ nfa }: { nfa: Nfa }): VNode {
  const [offset, setOffset] = useState(0);
  const states = Array.from({ length: PAGE_SIZE }, (_, i) => offset + i).filter((state) => state < nfa.size);
  return (
    <More about="How to read this">
      <p class="hint">
        Start at any arrow that comes from nowhere, and follow one arrow for each symbol of a word. The word
        is accepted if some way ends in a double circle. An arrow is implied when the words that it leads to
        acceptance can all go another way, so hiding it changes no answer. Click a state to light its arrows,
        and drag to move the drawing. Once it has the focus, the wheel, the arrow keys, + and − work too.
      </p>
      <ul class="hint" aria-label="States">
        {states.map((state) => (
          <li key={state}>
            <strong>{describeState(nfa, state)}:</strong> <code>{describeMoves(nfa, state)}</code>
          </li>
        ))}
      </ul>
      <Pager noun="states" offset={offset} limit={PAGE_SIZE} total={nfa.size} onChange={setOffset} />
    </More>
  );
}

function describeState(nfa: Nfa, state: number): string {
  const roles = (['initial', 'accepting'] as const).filter((role) => hasBit(nfa[role], state));
  return [`State ${state}`, ...roles].join(', ');
}

function describeMoves(nfa: Nfa, state: number): string {
  const moves = nfa.alphabet.flatMap((symbol, letter) => {
    const targets = nfa.successors(state, letter);
    return targets.length > 0 ? `${symbolName(symbol, nfa.classes)} → ${targets.join(', ')}` : [];
  });
  return moves.join('; ') || 'no way on';
}
