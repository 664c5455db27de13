import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { describeCurl } from '../../formats/curl/describe.js';
import { Button } from '../ui/button.js';
import { More } from '../ui/card.js';
import { TextField } from '../ui/field.js';
import { sentence } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { draftOf } from './draft-of.js';
import { linesOf, readPart } from './notation.js';
import type { SystemProps } from './system-draft.js';

const NO_INSECURE = 'the option --insecure was left out: the server always checks certificates';

interface CurlBoxProps extends SystemProps {
  onExample: ((word: string) => void) | undefined;
}

/** Fills in the form from a curl command, which is read here in the page and never run. */
export function CurlBox({ draft, change, bind, onExample }: CurlBoxProps): VNode {
  const { curl, curlWord, outputs, output } = draft;
  const [remarks, setRemarks] = useState<readonly string[]>([]);
  const reading = useAction(() => {
    setRemarks([]);
    const { description, notices } = describeCurl(curl, curlWord);
    const { type, request, accept, reject, tls } = description;
    const judging = outputs ? { output: linesOf(output).map(readPart) } : { accept, reject };
    change({ ...draftOf({ type, request, ...judging }), curl, curlWord, word: curlWord });
    onExample?.(curlWord);
    setRemarks(['the request below is filled in', ...notices, ...(tls ? [NO_INSECURE] : [])]);
  });
  return (
    <More about="Paste a curl command" open={draft.url === '' && draft.description === ''}>
      <div class="well stack tight">
        <TextField
          label="Command"
          rows={3}
          placeholder={`curl https://example.com/check --json '{"zip": "94107"}'`}
          hint="As “Copy as cURL” gives it, in a browser or in Postman. It is read, and never run."
          {...bind('curl')}
          error={reading.error}
        />
        <TextField
          label="The value in it to vary"
          placeholder="94107"
          {...bind('curlWord')}
          onEnter={reading.run}
          action={<Button onClick={reading.run}>Fill in the form</Button>}
        />
        <p class="hint" role="status">
          {remarks.map(sentence).join(' ')}
        </p>
      </div>
    </More>
  );
}
