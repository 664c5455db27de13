import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { acceptorOf } from '../../formats/text/acceptor.js';
import { fromModel } from '../../formats/model-json.js';
import type { Model } from '../../automata/nfa/model.js';
import { type Alphabet, TEXT } from '../../automata/words/word.js';
import type { Answer } from '../../engine/answers/fact.js';
import { Button } from '../ui/button.js';
import { toError } from '../ui/use-action.js';
import { AnswerBadge, fate } from './answer-badge.js';
import { wordSoFar } from './symbols.js';
import { WordField } from './word-field.js';

interface Trial {
  alphabet: Alphabet;
  text: string;
  setText: (text: string) => void;
  outcome?: Answer;
  error?: Error;
}

/** Runs whatever is typed on a model, as it is typed. Text has no alphabet to type from. */
export function useTrial(model: Model, isText = false): Trial {
  const alphabet = isText ? TEXT : model.alphabet;
  const [text, setText] = useState('');
  const accepts = useMemo(() => acceptorOf(fromModel(model)), [model]);
  const result = useMemo(() => {
    if (text === '') return {};
    try {
      const { word, begun } = wordSoFar(text, alphabet);
      return begun ? {} : { outcome: { word, accepted: accepts(word) } };
    } catch (thrown) {
      return { error: toError(thrown) };
    }
  }, [text, accepts]);
  return { alphabet, text, setText, ...result };
}

interface WordTrialProps {
  label: string;
  trial: Trial;
  /** Offers to put the outcome right, and is given the opposite answer. */
  onWrong?: (right: Answer) => void;
}

export function WordTrial({ label, trial, onWrong }: WordTrialProps): VNode {
  const { alphabet, text, setText, outcome, error } = trial;
  const result = (
    <div class="row outcome">
      <span role="status">{outcome && <AnswerBadge accepted={outcome.accepted} />}</span>
      {outcome && onWrong && (
        <Button onClick={() => onWrong({ ...outcome, accepted: !outcome.accepted })}>
          It should be {fate(!outcome.accepted)}
        </Button>
      )}
    </div>
  );
  return <WordField {...{ label, alphabet, error }} value={text} onChange={setText} action={result} />;
}
