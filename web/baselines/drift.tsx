import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Model } from '../../automata/nfa/model.js';
import { type Word, wordKey } from '../../automata/words/word.js';
import type { Check } from '../../server/schemas/baselines.js';
import type { Witness } from '../../engine/regression/report.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { Loading } from '../ui/feedback.js';
import { count } from '../ui/text.js';
import { AnswerBadge } from '../words/answer-badge.js';
import { WordChips } from '../words/word-chips.js';
import { WordGroup } from '../words/word-group.js';

/** The words on which a system has left its model, and the path of one of them through both automata. */
export function Drift({ check, witnesses }: { check: Check; witnesses: readonly Witness[] }): VNode {
  const [picked, setPicked] = useState<string>();
  const { word, model, system } =
    witnesses.find((witness) => wordKey(witness.word) === picked) ?? witnesses[0];
  return (
    <div class="drift stack">
      <div class="halves groups">
        {[true, false].map((accepted) => (
          <WordGroup
            key={accepted}
            accepted={accepted}
            title={accepted ? 'Newly accepted' : 'Newly rejected'}
            hint="Pick one to see its path"
            none="No word was found."
            words={witnesses.filter((witness) => witness.system === accepted).map((witness) => witness.word)}
            button={(each) => ({ 'aria-pressed': each === word, onClick: () => setPicked(wordKey(each)) })}
          />
        ))}
      </div>
      <Side title={`Version ${check.version}`} model={check.model} word={word} accepted={model} />
      {check.system && <Side title="The system now" model={check.system} word={word} accepted={system} />}
      {!check.system && check.status === 'running' && <Loading>Learning the changed system…</Loading>}
    </div>
  );
}

interface SideProps {
  title: string;
  model: Model;
  word: Word;
  accepted: boolean;
}

function Side({ title, model, word, accepted }: SideProps): VNode {
  return (
    <div class="stack tight" role="group" aria-label={title}>
      <div class="row spread">
        <h3>
          {title}: {count(model.states, 'state')}
        </h3>
        <span class="row">
          <WordChips word={word} /> <AnswerBadge accepted={accepted} />
        </span>
      </div>
      <AutomatonView model={model} word={word} />
    </div>
  );
}
