import { X } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { parseWord } from '../../automata/words/word.js';
import type { Rule } from '../../server/schemas/answers.js';
import { get } from '../api/http.js';
import { useLive } from '../api/live.js';
import { call } from '../api/socket.js';
import { pathOf } from '../session/use-session.js';
import { Button } from '../ui/button.js';
import { More } from '../ui/card.js';
import { Failure } from '../ui/feedback.js';
import { SelectField, TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { Segments } from '../ui/segments.js';
import { useAction } from '../ui/use-action.js';
import { fate } from '../words/answer-badge.js';
import { WordChips } from '../words/word-chips.js';
import { WordField } from '../words/word-field.js';
import type { Lesson } from './lesson.js';

const VERBS = { prefix: 'starts with', suffix: 'ends with', contains: 'contains', regex: 'matches' };
const KINDS = Object.entries({ ...VERBS, regex: 'matches a regex' }) as [Rule['kind'], string][];
const FATES = [
  [true, 'is accepted', 'yes'],
  [false, 'is rejected', 'no'],
] as const;

export function RuleText({ rule: { kind, word = [], pattern, accepted } }: { rule: Rule }): VNode {
  return (
    <>
      Whatever {VERBS[kind]}{' '}
      {kind === 'regex' ? <code class="regex">{pattern}</code> : <WordChips word={word} />} is{' '}
      {fate(accepted)}
    </>
  );
}

export function Rules({ lesson }: { lesson: Lesson }): VNode {
  const { session } = lesson;
  const { value } = useLive(() => get<{ rules: Rule[] }>(pathOf(session, '/rules')), [session.id], ['rules']);
  const withdrawal = useAction((ruleId: string) =>
    lesson.follow(call('withdrawRule', { sessionId: session.id, ruleId })),
  );
  return (
    <>
      <More about="Add a rule">
        <NewRule lesson={lesson} />
      </More>
      <ul class="rows" aria-label="Rules">
        {value?.rules.map((rule) => (
          <li key={rule.id}>
            <p class="grow">
              <RuleText rule={rule} />
            </p>
            <Button
              icon={X}
              label="Withdraw this rule"
              look="quiet"
              onClick={() => withdrawal.run(rule.id)}
            />
          </li>
        ))}
      </ul>
      <Failure error={withdrawal.error} />
    </>
  );
}

function NewRule({ lesson }: { lesson: Lesson }): VNode {
  const { id: sessionId, alphabet } = lesson.session;
  const [kind, setKind] = useState<Rule['kind']>('prefix');
  const [text, setText] = useState('');
  const [accepted, setAccepted] = useState(false);
  const isRegex = kind === 'regex';
  const adding = useAction(async () => {
    if (text === '') throw new Error('fill this in first');
    const operand = isRegex ? { pattern: text } : { word: parseWord(text, alphabet) };
    if (await lesson.follow(call('addRule', { sessionId, kind, accepted, ...operand }))) setText('');
  });
  const field = { value: text, onChange: setText, error: adding.error };
  return (
    <Form class="stack tight" onSubmit={adding.run}>
      <SelectField label="Whatever" options={KINDS} value={kind} onChange={setKind} />
      {isRegex ? (
        <TextField label="This regex, as a whole" {...field} />
      ) : (
        <WordField label="These symbols" alphabet={alphabet} {...field} />
      )}
      <div class="row spread">
        <Segments label="Answer" options={FATES} value={accepted} onChange={setAccepted} />
        <Button small busy={adding.busy}>
          Add
        </Button>
      </div>
    </Form>
  );
}
