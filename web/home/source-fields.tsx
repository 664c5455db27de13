import type { VNode } from 'preact';
import { SystemFields } from '../system/system-fields.js';
import { More } from '../ui/card.js';
import { Checkbox, TextField } from '../ui/field.js';
import { AutomatonFields } from './automaton-fields.js';
import type { DraftProps } from './draft.js';
import { HumanFields } from './human-fields.js';
import { askingOf } from './request.js';
import { SymbolsField } from './symbols-field.js';
import { Examples, exampleTaker, SystemWords } from './word-fields.js';

const FIELDS = { human: HumanFields, regex: Regex, automaton: Automaton, system: System };

export function SourceFields(props: DraftProps): VNode {
  const Fields = FIELDS[props.draft.source];
  return <Fields {...props} />;
}

function Regex(props: DraftProps): VNode {
  const { bind } = props;
  return (
    <>
      <TextField
        label="Pattern"
        placeholder="(a|b)*a(a|b)"
        hint="In JavaScript's syntax. The whole word must match."
        {...bind('pattern')}
      />
      <More about="Flags and symbols">
        <div class="halves">
          <TextField label="Flags" hint="Any of i, m, s, u and v." {...bind('flags')} />
          <SymbolsField {...props} hint="By default, the pattern's own characters." />
        </div>
        <Checkbox label="A match anywhere in the word will do" {...bind('partial')} />
      </More>
      <FoldedExamples {...props} />
    </>
  );
}

function Automaton(props: DraftProps): VNode {
  return (
    <>
      <AutomatonFields {...props} />
      <FoldedExamples {...props} />
    </>
  );
}

function System(props: DraftProps): VNode {
  return (
    <>
      <SystemFields
        {...props.bind('system')}
        asking={askingOf(props.draft)}
        onExample={exampleTaker(props)}
      />
      <SystemWords {...props} />
    </>
  );
}

function FoldedExamples(props: DraftProps): VNode {
  return (
    <More about="Examples" open={props.bind('wordList').error !== undefined}>
      <Examples {...props} hint="If a list has labels, those that turn out wrong are reported." />
    </More>
  );
}
