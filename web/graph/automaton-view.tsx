import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MACHINE_FORMAT } from '../../automata/machines/machine-model.js';
import type { Word } from '../../automata/words/word.js';
import { fromAnyModel } from '../../formats/behaviour.js';
import type { ModelOrMachine } from '../../server/schemas/common.js';
import { Checkbox } from '../ui/field.js';
import { count } from '../ui/text.js';
import { Canvas } from './canvas.js';
import { StateList } from './state-list.js';
import { Stepper } from './stepper.js';
import { highlightOf, traceWord } from './trace.js';
import { useDrawing } from './use-drawing.js';

interface AutomatonViewProps {
  model: ModelOrMachine;
  /** A word whose path is lit. */
  word?: Word | undefined;
  /** Stands in place of the regex that the drawing finds. `false` shows none. */
  regex?: string | false | undefined;
}

export function AutomatonView({ model, word, regex }: AutomatonViewProps): VNode {
  const [showAll, setShowAll] = useState(false);
  const [stop, setStop] = useState<{ word: Word; length: number }>();
  const drawn = useDrawing(useMemo(() => ({ model, showAll }), [model, showAll]));
  const { shown = model, implied = 0, folds = false } = drawn.drawing ?? {};
  // The word runs on the automaton as it is drawn, so that its path uses no hidden arrow.
  const behaviour = useMemo(() => fromAnyModel(shown), [shown]);
  const trace = useMemo(() => word && traceWord(behaviour, word), [behaviour, word]);
  const length = stop && stop.word === word ? stop.length : (word?.length ?? 0);
  return (
    <figure class="stack tight">
      <Canvas
        {...drawn}
        label={`${shown.format === MACHINE_FORMAT ? 'A machine' : 'An automaton'} with ${count(shown.states, 'state')}`}
        regex={regex === false ? undefined : (regex ?? drawn.drawing?.regex)}
        highlight={trace && highlightOf(trace, length)}
      >
        {word && trace && (
          <Stepper {...{ word, trace, length }} onStop={(length) => setStop({ word, length })} />
        )}
      </Canvas>
      <figcaption class="captions">
        <StateList behaviour={behaviour} />
        {(implied > 0 || folds) && (
          <Checkbox
            label={folds ? 'Show every arrow' : `Show ${count(implied, 'implied arrow')}`}
            value={showAll}
            onChange={setShowAll}
          />
        )}
      </figcaption>
    </figure>
  );
}
