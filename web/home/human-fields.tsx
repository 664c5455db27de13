import type { VNode } from 'preact';
import { More } from '../ui/card.js';
import { TextField } from '../ui/field.js';
import type { DraftProps } from './draft.js';
import { hasSteps } from './request.js';
import { SymbolsField } from './symbols-field.js';
import { WordListField } from './word-list-field.js';

const RUNS = [
  ['unfinished', 'Yes: a run may stop after any step'],
  ['finished', 'No: only a run that reached an end counts'],
  ['no workflow', 'This is no workflow: ask me word by word'],
] as const;

export function HumanFields(props: DraftProps): VNode {
  const { draft, bind } = props;
  const isText = draft.symbols.trim() === '';
  return (
    <>
      <TextField
        label="Words in the language"
        rows={3}
        placeholder={isText ? 'AB-1234\nXY-0071' : 'One word a line'}
        hint={
          isText
            ? 'Two or three examples, one a line, are all that a format needs. Let them differ.'
            : 'With symbols, examples are optional.'
        }
        {...bind('examples')}
      />
      <SymbolsField
        {...props}
        hint="Leave it empty for text. For a workflow, name its steps: “create pay ship”. For a textbook language, its letters: “a b”."
      />
      {hasSteps(draft) && <RunsField {...props} />}
      <More about="More examples" open={bind('wordList').error !== undefined}>
        <TextField label="Words not in it" rows={3} placeholder="One word a line" {...bind('nonExamples')} />
        <WordListField {...props} />
      </More>
    </>
  );
}

function RunsField({ draft, change }: DraftProps): VNode {
  return (
    <fieldset class="well choices">
      <legend>Does an unfinished run count?</legend>
      {RUNS.map(([runs, label]) => (
        <label key={runs} class="check">
          <input type="radio" name="runs" checked={draft.runs === runs} onChange={() => change({ runs })} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
