import { Check, Copy, Link } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Session, Share } from '../../server/schemas/sessions.js';
import { send } from '../api/http.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Failure } from '../ui/feedback.js';
import { TextField } from '../ui/field.js';
import { useAction } from '../ui/use-action.js';
import { pathOf } from './use-session.js';

export function ShareDialog({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  const [url, setUrl] = useState<string>();
  const [revoked, setRevoked] = useState(false);
  const sharing = useAction(async (method: 'POST' | 'DELETE') => {
    setUrl((await send<Share | undefined>(method, pathOf(session, '/shares')))?.url);
    setRevoked(method === 'DELETE');
  });
  return (
    <Dialog title="Let others answer" onClose={onClose}>
      <p>Anyone who has a link can see and answer this one session. The link opens nothing else.</p>
      {url !== undefined && <ShareLink key={url} url={url} />}
      <Failure error={sharing.error} />
      <div class="row">
        <Button icon={Link} look={url ? undefined : 'solid'} onClick={() => sharing.run('POST')}>
          {url ? 'Make another link' : 'Make a link'}
        </Button>
        <Button look="quiet" tone="no" onClick={() => sharing.run('DELETE')}>
          Revoke all links
        </Button>
        <p class="hint" role="status">
          {revoked && 'No link works any more.'}
        </p>
      </div>
    </Dialog>
  );
}

function ShareLink({ url }: { url: string }): VNode {
  const [copied, setCopied] = useState(false);
  const copying = useAction(() => navigator.clipboard.writeText(url).then(() => setCopied(true)));
  const isLocal = /^(localhost|127\.|\[::1\])/.test(new URL(url).host);
  // Browsers offer the clipboard only over HTTPS and on this machine.
  const copy = isSecureContext && (
    <Button icon={copied ? Check : Copy} onClick={copying.run}>
      {copied ? 'Copied' : 'Copy'}
    </Button>
  );
  return (
    <TextField
      label="Link"
      value={url}
      error={copying.error}
      action={copy}
      hint={
        isLocal ? (
          <>
            It works on this machine only. For other machines, start the server with{' '}
            <code class="flag">--host</code> and <code class="flag">--token</code>.
          </>
        ) : (
          'Copy it now: it is shown only once.'
        )
      }
    />
  );
}
