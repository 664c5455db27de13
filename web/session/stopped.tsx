import { Play } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Session } from '../../server/schemas/sessions.js';
import { isGuest } from '../api/access.js';
import { send } from '../api/http.js';
import { type SettingTexts, SettingFields, toSettings } from '../home/settings.js';
import { Button } from '../ui/button.js';
import { More } from '../ui/card.js';
import { Failure, Notice } from '../ui/feedback.js';
import { Form } from '../ui/form.js';
import { sentence } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { isSystem } from './teacher-line.js';
import { pathOf } from './use-session.js';

const LIMITS = ['maxStates', 'maxQueries'] as const;
const SYSTEM_SETTINGS = ['repeat', 'rate', 'timeoutMs'] as const;

/** Why a session failed, and the way on. */
export function Stopped({ session }: { session: Session }): VNode {
  const { error = 'the cause is not known', teacherType } = session;
  const names = isSystem(teacherType) ? [...LIMITS, ...SYSTEM_SETTINGS] : LIMITS;
  const [texts, setTexts] = useState<SettingTexts>({});
  const resuming = useAction(() => send('POST', pathOf(session, '/resume'), toSettings(texts, names)));
  return (
    <Notice tone="no">
      <p role="alert">
        <strong>Stopped.</strong> {sentence(error)}
      </p>
      {!isGuest && (
        <Form class="stack tight" onSubmit={resuming.run}>
          <More about="Change the limits first" open={error.includes('--max-')}>
            <SettingFields names={names} texts={texts} onChange={setTexts} given={session.settings} />
          </More>
          <Failure error={resuming.error} />
          <div class="row">
            <Button icon={Play} look="solid" busy={resuming.busy}>
              Resume
            </Button>
            <span class="hint">Every answer so far is kept.</span>
          </div>
        </Form>
      )}
    </Notice>
  );
}
