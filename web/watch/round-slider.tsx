import { ChevronLeft, ChevronRight } from 'lucide';
import type { VNode } from 'preact';
import type { RoundSummary } from '../../server/schemas/rounds.js';
import { Button } from '../ui/button.js';
import { count } from '../ui/text.js';
import { WordChips } from '../words/word-chips.js';

interface RoundSliderProps {
  rounds: readonly RoundSummary[];
  /** A round, or one more than the last round for the result. */
  position: number;
  last: number;
  onChange: (position: number) => void;
}

export function RoundSlider({ rounds, position, last, onChange }: RoundSliderProps): VNode {
  const round = rounds.at(position - 1);
  const step = (by: number) => (): void => onChange(Math.max(1, position + by));
  return (
    <div class="stack tight">
      <div class="row">
        <Button icon={ChevronLeft} label="Previous round" busy={position <= 1} onClick={step(-1)} />
        <input
          type="range"
          class="grow slider"
          aria-label="Round"
          aria-valuetext={round ? `Round ${position} of ${rounds.length}` : 'The result'}
          min={1}
          max={last}
          value={position}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
        <Button icon={ChevronRight} label="Next round" busy={position >= last} onClick={step(1)} />
      </div>
      <p class="hint round-story">
        {round ? (
          <Story round={round} />
        ) : (
          `Slide back to see how it was found, in ${count(rounds.length, 'round')}.`
        )}
      </p>
    </div>
  );
}

function Story({ round: { queries, counterexample } }: { round: RoundSummary }): VNode {
  return (
    <>
      The guess after {count(queries, 'answer')}.
      {counterexample && (
        <>
          {' '}
          It was wrong about <WordChips word={counterexample} />
        </>
      )}
    </>
  );
}
