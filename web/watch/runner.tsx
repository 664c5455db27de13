import type { VNode } from 'preact';
import type { ModelOrMachine } from '../../server/schemas/common.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { useTrial, WordTrial } from '../words/word-trial.js';

interface RunnerProps {
  model: ModelOrMachine;
  isText: boolean | undefined;
  regex?: string | false | undefined;
}

/** An automaton, and a box that runs a word on it. */
export function Runner({ model, isText, regex }: RunnerProps): VNode {
  const trial = useTrial(model, isText);
  return (
    <>
      <AutomatonView model={model} word={trial.outcome?.word} regex={regex} />
      <WordTrial label="Run a word" trial={trial} />
    </>
  );
}
