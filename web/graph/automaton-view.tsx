import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { fromModel } from '../../formats/model-json.js';
import type { Model } from '../../automata/nfa/model.js';
import type { Word } from '../../automata/words/word.js';
import { Checkbox } from '../ui/field.js';
import { count } from '../ui/text.js';
import { Canvas } from './canvas.js';
import { StateList } from './state-list.js';
import { Stepper } from './stepper.js';
import { highlightOf, traceWord } from './trace.js';
import { useDrawing } from './use-drawing.js';

interface AutomatonViewProps {
  model: Model;
  /** A word whose path is lit. */
  word?: Word | undefined;
}

export function AutomatonView({ model, word }: AutomatonViewProps): VNode {
  const [showImplied, setShowImplied] = useState(false);
  const [stop, setStop] = useState<{ word: Word; length: number }>();
  const drawn = useDrawing(useMemo(() => ({ model, showImplied }), [model, showImplied]));
  const { shown = model, implied = 0 } = drawn.drawing ?? {};
  // The word runs on the automaton as it is drawn, so that its path uses no hidden arrow.
  const nfa = useMemo(() => fromModel(shown), [shown]);
  const trace = useMemo(() => word && traceWord(nfa, word), [nfa, word]);
  const length = stop && stop.word === word ? stop.length : (word?.length ?? 0);
  return (
    <figure class="stack tight">
      <Canvas
        {...drawn}
        label={`An automaton with ${count(shown.states, 'state')}`}
        highlight={trace && highlightOf(trace, length)}
      >
        {word && trace && (
          <Stepper {...{ word, trace, length }} onStop={(length) => setStop({ word, length })} />
        )}
      </Canvas>
      <figcaption class="captions">
        <StateList nfa={nfa} />
        {implied > 0 && (
          <Checkbox
            label={`Show ${count(implied, 'implied arrow')}`}
            value={showImplied}
            onChange={setShowImplied}
          />
        )}
      </figcaption>
    </figure>
  );
}
