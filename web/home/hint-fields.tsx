import { X } from 'lucide';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../automata/errors.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/field.js';
import { FileButton } from '../ui/file-button.js';
import { readText } from '../words/read-text.js';
import type { DraftProps } from './draft.js';

const MAX_BYTES = 2 ** 20;

/** Texts that suggest words: pasted, or from files. */
export function HintFields({ draft, change, bind }: DraftProps): VNode {
  const [skipped, setSkipped] = useState<readonly string[]>([]);
  // Files that were chosen together are read side by side.
  const files = useRef(draft.hintFiles);
  files.current = draft.hintFiles;
  const add = async (file: File): Promise<void> => {
    if (file.size > MAX_BYTES) throw new Error('it is over 1 MB');
    const { text } = await readText(file);
    files.current = [...files.current.filter((each) => each.text !== text), { name: file.name, text }];
    change({ hintFiles: files.current });
  };
  const skip = (file: File, error: unknown): void =>
    setSkipped((notes) => [...new Set([...notes, `Skipped ${file.name}: ${messageOf(error)}.`])]);
  return (
    <TextField
      label="Hints"
      rows={3}
      placeholder="Source code, a schema or documentation"
      hint="They only suggest words, and are never run. Pieces of them are sent to the system, so leave out secrets."
      {...bind('hints')}
    >
      <div class="row">
        <FileButton
          label="Add hint files"
          multiple
          onFile={(file) => void add(file).catch((error: unknown) => skip(file, error))}
        />
        {draft.hintFiles.map(({ name }, i) => (
          <span key={i} class="row">
            <code>{name}</code>
            <Button
              icon={X}
              label={`Remove ${name}`}
              look="quiet"
              onClick={() => change({ hintFiles: draft.hintFiles.toSpliced(i, 1) })}
            />
          </span>
        ))}
      </div>
      <p class="hint" role="status">
        {skipped.join(' ')}
      </p>
    </TextField>
  );
}
