import type { VNode } from 'preact';
import type { Word } from '../../automata/words/word.js';
import { showOutput } from '../../formats/text/compare-machines.js';
import { count } from '../ui/text.js';
import { symbolName } from '../words/symbols.js';
import type { Trace } from './trace.js';

const MAX_STOPS = 100;
const MAX_NAMED_STATES = 12;

interface StepperProps {
  word: Word;
  trace: Trace;
  /** How many symbols have been read. */
  length: number;
  onStop: (length: number) => void;
}

/** The symbols of a word, as buttons that stop its run there. */
export function Stepper({ word, trace, length, onStop }: StepperProps): VNode {
  const stops = ['start', ...word.slice(0, MAX_STOPS).map((symbol) => symbolName(symbol))];
  const output = trace.outputs?.[length];
  return (
    <div class="stepper" role="group" aria-label="Step through the word">
      <span class="word keys">
        {stops.map((name, read) => (
          <button
            key={read}
            type="button"
            class={read === 0 ? 'chip empty' : 'chip'}
            aria-current={read === length && 'step'}
            onClick={() => onStop(read)}
          >
            {name}
          </button>
        ))}
        {word.length > MAX_STOPS && '…'}
      </span>
      <span class="hint" aria-live="polite">
        {whereabouts(trace.states[length])}
        {output !== undefined && `, having answered ${showOutput(output)}`}
        {trace.exceeds !== undefined &&
          length > trace.exceeds &&
          `, but past the limit of ${count(trace.exceeds, 'character')}`}
      </span>
    </div>
  );
}

function whereabouts(states: readonly number[]): string {
  if (states.length === 0) return 'No arrow leads here';
  if (states.length > MAX_NAMED_STATES) return `In ${states.length} states at once`;
  return `In ${states.length === 1 ? 'state' : 'states'} ${states.join(', ')}`;
}
