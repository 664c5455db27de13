import type { VNode } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { messageOf } from '../../automata/errors.js';
import { currentToken, isGuest, refused } from '../api/access.js';
import { connect, connection } from '../api/socket.js';
import { BaselineList } from '../baselines/baseline-list.js';
import { BaselinePage } from '../baselines/baseline-page.js';
import { ComparePage } from '../compare/compare-page.js';
import { Home } from '../home/home.js';
import { SessionPage } from '../session/session-page.js';
import { useStore } from '../ui/store.js';
import { DeadEnd } from './dead-end.js';
import { Masthead } from './masthead.js';
import { path } from './router.js';
import { SignIn, signOut } from './sign-in.js';

export function App(): VNode {
  const isRefused = useStore(refused);
  const isOffline = useStore(connection) === 'offline' && !isRefused;
  const segments = useStore(path);
  useEffect(connect, []);
  return (
    <>
      <div class="offline" role="status">
        {isOffline && 'The server is out of reach. All that it confirmed is saved. Reconnecting…'}
      </div>
      <Masthead />
      <main tabindex={-1}>
        {isRefused ? <Refused /> : <Page key={segments.slice(0, 2).join('/')} segments={segments} />}
      </main>
    </>
  );
}

function Page({ segments }: { segments: readonly (string | undefined)[] }): VNode {
  const [section, id, tab] = segments;
  const crash: unknown = useErrorBoundary(reportError)[0];
  if (crash)
    return <DeadEnd title="This page broke">Reloading may help. The cause: {messageOf(crash)}</DeadEnd>;
  if (section === 'sessions' && id) return <SessionPage id={id} tab={tab} />;
  if (section === 'baselines') return id ? <BaselinePage id={id} /> : <BaselineList />;
  if (section === 'compare') return <ComparePage />;
  if (section === undefined || section === 'sessions') return <Home />;
  return <DeadEnd title="No such page">The address may be mistyped.</DeadEnd>;
}

function Refused(): VNode {
  // A token kept from an earlier server would shut us out even of one that asks for none.
  useEffect(() => {
    if (!isGuest && currentToken() !== null) signOut();
  }, []);
  if (!isGuest) return <SignIn />;
  return <DeadEnd title="This link no longer works">Ask whoever sent it for a new one.</DeadEnd>;
}
