import type { VNode } from 'preact';
import type { NewSession } from '../../server/schemas/sessions.js';
import { Failure } from '../ui/feedback.js';
import { useAction } from '../ui/use-action.js';
import { startSession } from './start.js';

const STARTERS: readonly (readonly [blurb: string, request: NewSession])[] = [
  [
    'You teach a format, from three examples.',
    { name: 'A time of day', teacher: { type: 'human' }, examples: ['09:30', '23:05', '14:45'] },
  ],
  [
    'You tick what can happen next.',
    {
      name: 'The life of an order',
      teacher: { type: 'human', workflow: true },
      alphabet: ['create', 'pay', 'ship', 'deliver', 'cancel', 'refund'],
      prefixClosed: true,
    },
  ],
  [
    'You teach it, in about a minute.',
    { name: 'The second-last letter is a', teacher: { type: 'human' }, alphabet: ['a', 'b'] },
  ],
  [
    'Watch an automaton grow, round by round.',
    {
      name: 'Numbers in JSON',
      teacher: { type: 'regex', pattern: String.raw`-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?` },
    },
  ],
  [
    '7 states, where a DFA needs 64.',
    { name: 'The sixth-last letter is a', teacher: { type: 'regex', pattern: '[ab]*a[ab]{5}' } },
  ],
  [
    'Symbols can be whole steps.',
    {
      name: 'A shop’s checkout',
      teacher: {
        type: 'automaton',
        automaton: {
          alphabet: ['add', 'login', 'logout', 'pay'],
          states: ['out', 'in', 'cart'],
          initial: ['out'],
          accepting: ['out'],
          transitions: [
            ['out', 'login', 'in'],
            ['in', 'logout', 'out'],
            ['in', 'add', 'cart'],
            ['cart', 'add', 'cart'],
            ['cart', 'pay', 'in'],
          ],
        },
      },
    },
  ],
];

export function Starters(): VNode {
  const starting = useAction(startSession);
  return (
    <section class="stack" aria-labelledby="starters">
      <h2 id="starters">Or start from an example</h2>
      <ul class="halves starters">
        {STARTERS.map(([blurb, request]) => (
          <li key={request.name}>
            <button type="button" onClick={() => starting.busy || starting.run(request)}>
              <strong>{request.name}</strong> <span class="hint">{blurb}</span>
            </button>
          </li>
        ))}
      </ul>
      <Failure error={starting.error} />
    </section>
  );
}
