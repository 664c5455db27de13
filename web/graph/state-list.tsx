import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hasBit } from '../../automata/bitset.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import type { Behaviour } from '../../formats/behaviour.js';
import { More } from '../ui/card.js';
import { Pager } from '../ui/pager.js';
import { symbolName } from '../words/symbols.js';

const PAGE_SIZE = 12;

const KEYS = {
  acceptor:
    'Start at any arrow that comes from nowhere, and follow one arrow for each symbol of a word. The word is accepted ' +
    'if some way ends in a double circle. An arrow is implied when the words that it leads to acceptance can all go ' +
    'another way, so hiding it changes no answer.',
  mealy:
    'Start at the arrow that comes from nowhere, and follow one arrow for each step. “pay / 201” says that the ' +
    'system answers the step pay with 201.',
  moore:
    'Start at the arrow that comes from nowhere, and follow one arrow for each symbol of a word. The state where ' +
    'it ends shows what the system answers to the word.',
};

/** The drawing in words: its key, and each state's transitions. */
export function StateList({ behaviour }: { behaviour: Behaviour }): VNode {
  const [offset, setOffset] = useState(0);
  const { size } = behaviour;
  const states = Array.from({ length: PAGE_SIZE }, (_, i) => offset + i).filter((state) => state < size);
  return (
    <More about="How to read this">
      <p class="hint">
        {KEYS[behaviour instanceof Nfa ? 'acceptor' : behaviour.kind]} Click a state to light its arrows, and
        drag to move the drawing. Once it has the focus, the wheel, the arrow keys, + and − work too.
      </p>
      <ul class="hint" aria-label="States">
        {states.map((state) => (
          <li key={state}>
            <strong>{[`State ${state}`, ...rolesOf(behaviour, state)].join(', ')}:</strong>{' '}
            <code>{describeMoves(behaviour, state)}</code>
          </li>
        ))}
      </ul>
      <Pager noun="states" offset={offset} limit={PAGE_SIZE} total={size} onChange={setOffset} />
    </More>
  );
}

function rolesOf(behaviour: Behaviour, state: number): string[] {
  if (behaviour instanceof Nfa)
    return (['initial', 'accepting'] as const).filter((role) => hasBit(behaviour[role], state));
  return [
    ...(state === 0 ? ['initial'] : []),
    ...(behaviour.kind === 'moore' ? [`answers ${behaviour.outputs[state]}`] : []),
  ];
}

function describeMoves(behaviour: Behaviour, state: number): string {
  const moves = behaviour.alphabet.flatMap((symbol, letter) => {
    const name = symbolName(symbol, behaviour.classes);
    if (behaviour instanceof Nfa) {
      const targets = behaviour.successors(state, letter);
      return targets.length > 0 ? `${name} → ${targets.join(', ')}` : [];
    }
    const output = behaviour.kind === 'mealy' ? ` / ${behaviour.stepOutput(state, letter)}` : '';
    return `${name}${output} → ${behaviour.next(state, letter)}`;
  });
  return moves.join('; ') || 'no way on';
}
