import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Alphabet, type Word, wordKey } from '../../automata/words/word.js';
import type { AnyReport, Witness } from '../../engine/regression/report.js';
import type { Output } from '../../learner/protocol.js';
import type { Check } from '../../server/schemas/baselines.js';
import type { ModelOrMachine } from '../../server/schemas/common.js';
import { AutomatonView } from '../graph/automaton-view.js';
import { Loading } from '../ui/feedback.js';
import { count } from '../ui/text.js';
import { OutputBadge } from '../words/output-badge.js';
import { wordName } from '../words/symbols.js';
import { WordChips } from '../words/word-chips.js';
import { WordGroup } from '../words/word-group.js';

/** The words on which a system has left its model, and the path of one of them through both automata. */
export function Drift({ check, report }: { check: Check; report: AnyReport }): VNode {
  const { witnesses, alphabet, kind } = report;
  const [picked, setPicked] = useState<string>();
  const { word, model, system } =
    witnesses.find((witness) => wordKey(witness.word) === picked) ?? witnesses[0];
  const button = (each: Word) => ({ 'aria-pressed': each === word, onClick: () => setPicked(wordKey(each)) });
  return (
    <div class="drift stack">
      {kind ? (
        <ChangedOutputs {...{ witnesses, alphabet, button }} />
      ) : (
        <ChangedWords {...{ witnesses, button }} />
      )}
      <Side title={`Version ${check.version}`} model={check.model} word={word} output={model} />
      {check.system && <Side title="The system now" model={check.system} word={word} output={system} />}
      {!check.system && check.status === 'running' && <Loading>Learning the changed system…</Loading>}
    </div>
  );
}

interface ChangesProps {
  witnesses: readonly Witness<Output>[];
  button: (word: Word) => { 'aria-pressed': boolean; onClick: () => void };
}

function ChangedWords({ witnesses, button }: ChangesProps): VNode {
  return (
    <div class="halves groups">
      {[true, false].map((accepted) => (
        <WordGroup
          key={accepted}
          accepted={accepted}
          title={accepted ? 'Newly accepted' : 'Newly rejected'}
          hint="Pick one to see its path"
          none="No word was found."
          words={witnesses.filter(({ system }) => system === accepted).map(({ word }) => word)}
          button={button}
        />
      ))}
    </div>
  );
}

function ChangedOutputs({ witnesses, alphabet, button }: ChangesProps & { alphabet: Alphabet }): VNode {
  return (
    <div class="word-group changes tone-no" role="group" aria-label="Changed answers">
      <div class="row spread">
        <h3>Changed answers</h3>
        <span class="hint">Pick one to see its path</span>
      </div>
      {witnesses.map(({ word, model, system }) => (
        <button key={wordKey(word)} type="button" {...button(word)}>
          after <code>{wordName(word, alphabet)}</code>: was <OutputBadge output={model} />, is{' '}
          <OutputBadge output={system} />
        </button>
      ))}
    </div>
  );
}

interface SideProps {
  title: string;
  model: ModelOrMachine;
  word: Word;
  output: Output;
}

function Side({ title, model, word, output }: SideProps): VNode {
  return (
    <div class="stack tight" role="group" aria-label={title}>
      <div class="row spread">
        <h3>
          {title}: {count(model.states, 'state')}
        </h3>
        <span class="row">
          <WordChips word={word} /> <OutputBadge output={output} />
        </span>
      </div>
      <AutomatonView model={model} word={word} />
    </div>
  );
}
