import type { VNode } from 'preact';
import type { Model } from '../../automata/nfa/model.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { useTrial, WordTrial } from '../words/word-trial.js';

/** An automaton, and a box that runs a word on it. */
export function Runner({ model }: { model: Model }): VNode {
  const trial = useTrial(model);
  return (
    <>
      <AutomatonView model={model} word={trial.outcome?.word} />
      <WordTrial label="Run a word" trial={trial} />
    </>
  );
}
