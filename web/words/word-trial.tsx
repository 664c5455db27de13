import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { acceptorOf } from '../../formats/text/acceptor.js';
import { runnerOf } from '../../formats/text/machine-queries.js';
import { fromAnyModel } from '../../formats/behaviour.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import type { ModelOrMachine } from '../../server/schemas/common.js';
import { type Alphabet, TEXT, type Word } from '../../automata/words/word.js';
import type { Answer } from '../../engine/answers/fact.js';
import { Button } from '../ui/button.js';
import { toError } from '../ui/use-action.js';
import { fate } from './answer-badge.js';
import { OutputBadge } from './output-badge.js';
import { wordSoFar } from './symbols.js';
import { WordField } from './word-field.js';

interface ModelTrial {
  alphabet: Alphabet;
  text: string;
  setText: (text: string) => void;
  outcome?: { word: Word; output: boolean | string };
  error?: Error;
}

/** Runs whatever is typed on a model, as it is typed. Text has no alphabet to type from. */
export function useTrial(model: ModelOrMachine, isText = false): ModelTrial {
  const alphabet = isText ? TEXT : model.alphabet;
  const [text, setText] = useState('');
  const run = useMemo(() => {
    const behaviour = fromAnyModel(model);
    return behaviour instanceof Nfa ? acceptorOf(behaviour) : runnerOf(behaviour);
  }, [model]);
  const result = useMemo(() => {
    if (text === '') return {};
    try {
      const { word, begun } = wordSoFar(text, alphabet);
      return begun ? {} : { outcome: { word, output: run(word) } };
    } catch (thrown) {
      return { error: toError(thrown) };
    }
  }, [text, run]);
  return { alphabet, text, setText, ...result };
}

interface WordTrialProps {
  label: string;
  trial: ModelTrial;
  /** Offers to put the outcome right, and is given the opposite answer. */
  onWrong?: (right: Answer) => void;
}

export function WordTrial({ label, trial, onWrong }: WordTrialProps): VNode {
  const { alphabet, text, setText, outcome, error } = trial;
  const result = (
    <div class="row outcome">
      <span role="status">{outcome && <OutputBadge output={outcome.output} />}</span>
      {outcome && onWrong && (
        <Button onClick={() => onWrong({ word: outcome.word, accepted: !outcome.output })}>
          It should be {fate(!outcome.output)}
        </Button>
      )}
    </div>
  );
  return <WordField {...{ label, alphabet, error }} value={text} onChange={setText} action={result} />;
}
