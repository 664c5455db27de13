import { X } from 'lucide';
import type { VNode } from 'preact';
import { Button } from '../ui/button.js';
import { More } from '../ui/card.js';
import { EncodingField } from '../ui/encoding-field.js';
import { Failure } from '../ui/feedback.js';
import { SelectField } from '../ui/field.js';
import { FileButton } from '../ui/file-button.js';
import type { WordListFile } from './word-list-file.js';

const FORMATS = [
  ['', 'Recognise it'],
  ['lines', 'One word a line'],
  ['csv', 'CSV or TSV'],
  ['json', 'JSON'],
  ['abbadingo', 'Abbadingo'],
] as const;

interface WordListPickerProps {
  value: WordListFile | undefined;
  onChange: (list: WordListFile | undefined) => void;
  error: Error | undefined;
  /** What became of the list. */
  report: string | undefined;
}

export function WordListPicker({ value: list, onChange, error, report }: WordListPickerProps): VNode {
  return (
    <div class="stack tight">
      <div class="row">
        <FileButton label="Upload a word list" onFile={(file) => onChange({ file })} />
        {list && (
          <>
            <code>{list.file.name}</code>
            <Button icon={X} label="Remove the word list" look="quiet" onClick={() => onChange(undefined)} />
          </>
        )}
      </div>
      <p class="hint" role="status">
        {report}
      </p>
      <Failure error={error} />
      {list && (
        <More about="Format and encoding" open={error !== undefined}>
          <div class="halves">
            <SelectField
              label="Format of the list"
              options={FORMATS}
              value={list.format ?? ''}
              onChange={(format) => onChange({ ...list, format: format || undefined })}
            />
            <EncodingField value={list.encoding} onChange={(encoding) => onChange({ ...list, encoding })} />
          </div>
        </More>
      )}
    </div>
  );
}
