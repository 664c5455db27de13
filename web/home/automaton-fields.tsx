import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { More } from '../ui/card.js';
import { EncodingField } from '../ui/encoding-field.js';
import { Failure, Notice } from '../ui/feedback.js';
import { SelectField, TextField } from '../ui/field.js';
import { FileButton } from '../ui/file-button.js';
import { count } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { readText } from '../words/read-text.js';
import type { DraftProps } from './draft.js';

/** A text area with more than this makes the page crawl. */
const MAX_SHOWN_LENGTH = 200_000;

const RECOGNISE = ['', 'Recognise it'] as const;
const FORMATS = [
  RECOGNISE,
  ['json', 'JSON'],
  ['dot', 'DOT'],
  ['jff', 'JFLAP'],
  ['mata', 'Mata'],
  ['timbuk', 'Timbuk'],
  ['ba', 'BA'],
] as const;
const MACHINES = [
  RECOGNISE,
  ['acceptor', 'An acceptor'],
  ['mealy', 'A Mealy machine'],
  ['moore', 'A Moore machine'],
] as const;
const LABELS = [
  RECOGNISE,
  ['whole', 'whole: one symbol'],
  ['list', 'list: a,b is a or b'],
  ['ranges', 'ranges: a-z is any letter'],
  ['string', 'string: ab is a, then b'],
  ['regex', 'regex: a pattern'],
] as const;

export function AutomatonFields(props: DraftProps): VNode {
  const { draft, change, bind } = props;
  const [upload, setUpload] = useState<{ file: File; encoding: string | undefined; guessed: boolean }>();
  const reading = useAction(async (file: File, encoding?: string) => {
    const { text, guessed } = await readText(file, encoding);
    setUpload({ file, encoding, guessed });
    change({ text, ...((draft.name === '' || draft.name === upload?.file.name) && { name: file.name }) });
  });
  const isLong = draft.text.length > MAX_SHOWN_LENGTH;
  return (
    <>
      <div class="row">
        <FileButton label="Upload a file" onFile={reading.run} />
        {upload && <code>{upload.file.name}</code>}
      </div>
      <TextField
        label="Automaton"
        rows={8}
        placeholder="Or paste it here"
        hint="JSON, Graphviz DOT, JFLAP, Mata, Timbuk or BA. The format is recognised."
        {...bind('text')}
        {...(isLong && {
          value: `(${count(draft.text.length, 'character')}: too many to show)`,
          onChange: undefined,
        })}
      />
      <Failure error={reading.error} />
      {upload && (upload.guessed || upload.encoding) && (
        <Notice tone="accent">
          <p>This file is not UTF-8. If any letter above looks wrong, pick its encoding.</p>
          <EncodingField
            value={upload.encoding}
            onChange={(encoding) => reading.run(upload.file, encoding)}
          />
        </Notice>
      )}
      <ReadingFields {...props} />
    </>
  );
}

function ReadingFields({ bind }: DraftProps): VNode {
  // A reader that cannot decide names the option that settles it, by its flag.
  const isAskedFor = /--\w+/.test(bind('text').error?.message ?? '');
  return (
    <More about="If the file leaves something open" open={isAskedFor}>
      <div class="halves">
        <TextField label="Initial states" hint="Their names." {...bind('initial')} />
        <TextField label="Accepting states" hint="Their names, or “all”." {...bind('accepting')} />
        <SelectField label="Labels" hint="What a longer label means." options={LABELS} {...bind('labels')} />
        <SelectField label="Machine" hint="What a DOT file shows." options={MACHINES} {...bind('machine')} />
        <SelectField label="Format" options={FORMATS} {...bind('format')} />
      </div>
    </More>
  );
}
