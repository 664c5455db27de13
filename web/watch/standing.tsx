import type { VNode } from 'preact';
import type { Session } from '../../server/schemas/sessions.js';
import type { Verdict } from '../../engine/result.js';
import { TeacherLine } from '../session/teacher-line.js';
import { Card, More } from '../ui/card.js';
import { Figures } from '../ui/figures.js';
import { count, sentence, showNumber } from '../ui/text.js';
import { symbolName } from '../words/symbols.js';

const MAX_SYMBOLS = 100;

/** How far the learning has come, and how far its result can be trusted. */
export function Standing({ session }: { session: Session }): VNode {
  const { progress, result, status, alphabet, classes, algorithm } = session;
  const [title, meaning] = result && status !== 'running' ? explain(result.verdict) : ['So far'];
  const figures = [
    [result?.model.states ?? progress.states, 'state'],
    [progress.queries, 'answer'],
    [progress.round, 'round'],
  ] as const;
  const symbols = alphabet.slice(0, MAX_SYMBOLS).map((symbol) => symbolName(symbol, classes));
  return (
    <Card title={title}>
      <Figures of={figures} />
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
          <p>
            {count(alphabet.length, 'symbol')}: <code>{symbols.join(' ')}</code>
            {alphabet.length > MAX_SYMBOLS && ' …'}
          </p>
          {result && (
            <>
              <p>Membership queries: {showNumber(result.stats.membershipQueries)}</p>
              <p>Test queries: {showNumber(result.stats.testQueries)}</p>
              <p>Equivalence queries: {showNumber(result.stats.equivalenceQueries)}</p>
              <p>Time: {showNumber(Math.round(result.stats.learnMs))} ms</p>
            </>
          )}
        </div>
      </More>
    </Card>
  );
}

function explain(verdict: Verdict): [title: string, meaning?: string] {
  switch (verdict.kind) {
    case 'exact':
      return ['Exactly right', 'The automaton was proved to accept just what its teacher does.'];
    case 'approved':
      return ['Approved', 'A person approved it. It fits every answer, and nothing more is proved.'];
    case 'tested':
      return ['Tested, not proved', sentence(verdict.guarantee)];
    case 'unfinished':
      return ['Unfinished', 'Learning stopped early, so the last guess may be wrong.'];
  }
}
