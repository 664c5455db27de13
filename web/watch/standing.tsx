import type { VNode } from 'preact';
import { charactersOf, TEXT } from '../../automata/words/word.js';
import type { Session } from '../../server/schemas/sessions.js';
import type { Verdict } from '../../engine/result.js';
import type { Legend } from '../../formats/pictures/legend.js';
import { TeacherLine } from '../session/teacher-line.js';
import { Card, More } from '../ui/card.js';
import { Figures } from '../ui/figures.js';
import { count, sentence, showNumber } from '../ui/text.js';
import { symbolName, wordName } from '../words/symbols.js';

const MAX_SYMBOLS = 100;

/** How far the learning has come, and how far its result can be trusted. */
export function Standing({ session }: { session: Session }): VNode {
  const { progress, result, status, algorithm } = session;
  const learned = result?.model ?? result?.machine;
  const { alphabet, classes }: Legend = session.text && learned ? learned : session;
  const forms = result?.verdict.kind === 'tested' ? (result.verdict.forms ?? []) : [];
  const [title, meaning] = result && status !== 'running' ? explain(result.verdict) : ['So far'];
  const figures = [
    [learned?.states ?? progress.states, 'state'],
    [progress.queries, 'answer'],
    [progress.round, 'round'],
  ] as const;
  const symbols = alphabet.slice(0, MAX_SYMBOLS).map((symbol) => symbolName(symbol, classes));
  return (
    <Card title={title}>
      <Figures of={figures} />
      {forms.length > 0 && <Forms forms={forms} />}
      {meaning && <p class="hint">{meaning}</p>}
      {status === 'running' && progress.rate !== undefined && (
        <p class="hint">{count(Math.round(progress.rate), 'word')} a second</p>
      )}
      <More about="Details">
        <div class="hint">
          <p>
            Teacher: <TeacherLine teacher={session.teacher} />
          </p>
          <p>
            Algorithm: <code>{algorithm}</code>
          </p>
          {alphabet.length > 0 && (
            <p>
              {session.text ? 'Kinds of character' : count(alphabet.length, 'symbol')}:{' '}
              <code>{symbols.join(' ')}</code>
              {alphabet.length > MAX_SYMBOLS && ' …'}
            </p>
          )}
          {result && (
            <>
              <p>Membership queries: {showNumber(result.stats.membershipQueries)}</p>
              <p>Test queries: {showNumber(result.stats.testQueries)}</p>
              <p>Equivalence queries: {showNumber(result.stats.equivalenceQueries)}</p>
              {result.model === undefined && session.outputs === 'mealy' && (
                <p>
                  At the system: {count(result.stats.resets, 'reset')} and {count(result.stats.steps, 'step')}
                </p>
              )}
              <p>Time: {showNumber(Math.round(result.stats.learnMs))} ms</p>
            </>
          )}
        </div>
      </More>
    </Card>
  );
}

function Forms({ forms }: { forms: readonly string[] }): VNode {
  return (
    <div class="stack tight" role="group" aria-label="One accepted word of each form">
      <h3>It accepts words of these forms</h3>
      <ul class="row forms">
        {forms.map((form) => (
          <li key={form}>
            <code class="regex">{wordName(charactersOf(form), TEXT)}</code>
          </li>
        ))}
      </ul>
      <p class="hint">Is a form missing? Learn again, with an example of it.</p>
    </div>
  );
}

function explain(verdict: Verdict): [title: string, meaning?: string] {
  switch (verdict.kind) {
    case 'exact':
      return ['Exactly right', 'The automaton was proved to answer just as its teacher does.'];
    case 'approved':
      return ['Approved', 'A person approved it. It fits every answer, and nothing more is proved.'];
    case 'tested':
      return ['Tested, not proved', sentence(verdict.guarantee)];
    case 'unfinished':
      return ['Unfinished', 'Learning stopped early, so the last guess may be wrong.'];
  }
}
