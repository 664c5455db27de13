import type { VNode } from 'preact';
import { More } from '../ui/card.js';
import { Checkbox, TextField } from '../ui/field.js';
import type { DraftProps } from './draft.js';
import { HintFields } from './hint-fields.js';
import { isSpaced, isText } from './request.js';
import { SymbolsField } from './symbols-field.js';
import { WordListField } from './word-list-field.js';

export function Examples({ hint, ...props }: DraftProps & { hint: string }): VNode {
  return (
    <>
      <TextField
        label="Words worth trying"
        rows={2}
        placeholder="One word a line"
        hint={hint}
        {...props.bind('examples')}
      />
      <WordListField {...props} />
    </>
  );
}

/** Which words a system is asked about. */
export function SystemWords(props: DraftProps): VNode {
  const { draft, bind } = props;
  if (draft.system.style === 'steps')
    return <Examples {...props} hint="Optional: a long run that goes well." />;
  return (
    <>
      <Examples
        {...props}
        hint="Give one that is accepted, or one of each form: chance alone may find none."
      />
      {isText(draft) && (
        <More about="Hints, to find more forms">
          <HintFields {...props} />
        </More>
      )}
      <More about="Send only some characters or symbols">
        <div class="halves">
          {isText(draft) && (
            <TextField
              label="Characters"
              placeholder="[ -~]"
              hint="A class. By default, all that a request can carry."
              {...bind('within')}
            />
          )}
          <SymbolsField
            {...props}
            hint="In place of text: letters such as “a b”, or tokens such as “if then”."
          />
        </div>
        {isSpaced(draft) && (
          <Checkbox label="Send symbols with no space between them" {...bind('unspaced')} />
        )}
      </More>
    </>
  );
}

/** Takes a word that a system's form came upon as the first example, unless there is one. */
export function exampleTaker({ draft, change }: DraftProps): (word: string) => void {
  return (word) => {
    if (draft.examples.trim() === '') change({ examples: word });
  };
}
