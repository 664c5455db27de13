import { format, parse } from 'node:path';
import { InputError } from '../../automata/errors.js';
import { fromModel } from '../../formats/model-json.js';
import type { Model } from '../../automata/nfa/model.js';
import type { Result, Verdict } from '../../engine/result.js';
import type { Outcome } from '../../engine/run.js';
import { emitAutomaton } from '../automaton-output.js';
import { counted, notice, printJson } from '../output.js';

export interface ReportFlags {
  readonly json?: true;
  readonly output?: string;
  readonly data?: string;
}

/** Hands the user what was learned, and throws the error that stopped the learning, if one did. */
export async function report(outcome: Outcome, flags: ReportFlags): Promise<void> {
  if (outcome.status === 'done') return deliver(outcome.result, flags);
  if (outcome.status === 'waiting') throw new Error('the teacher has not answered');
  if (outcome.error instanceof InputError) throw outcome.error;
  if (outcome.result) await deliver(outcome.result, { ...flags, output: unfinishedName(flags.output) });
  notice(
    flags.data === undefined
      ? 'With --data DIR, answers are kept and a run that stops can go on.'
      : `Every answer is kept in ${flags.data}. Run the command again to go on.`,
  );
  throw outcome.error;
}

/** A guess must not take the place of a model that was verified. */
function unfinishedName(file: string | undefined): string | undefined {
  if (file === undefined || file === '-') return file;
  const { dir, name, ext } = parse(file);
  return format({ dir, name: `${name}.unfinished`, ext });
}

async function deliver(result: Result, { json, output = '-' }: ReportFlags): Promise<void> {
  if (json) printJson(result);
  if (!json || output !== '-') await writeModel(result.model, output);

  const { model, verdict, stats, notices = [] } = result;
  const asked = [
    counted(stats.membershipQueries, 'membership query', 'membership queries'),
    ...(stats.testQueries > 0 ? [counted(stats.testQueries, 'test')] : []),
    counted(stats.equivalenceQueries, 'round'),
  ];
  const size = `${counted(model.states, 'state')} and ${counted(model.transitions.length, 'transition')}`;
  notice(`${verdict.kind === 'unfinished' ? 'Stopped at' : 'Learned'} ${size} (${asked.join(', ')}).`);
  notice(`Verdict: ${verdict.kind}. ${meaningOf(verdict)}`);
  for (const text of notices) notice(`note: ${text}`);
  if (output !== '-') notice(`Wrote ${output}.`);
}

async function writeModel(model: Model, file: string): Promise<void> {
  try {
    await emitAutomaton(fromModel(model), { output: file });
  } catch (error) {
    // The model may have taken hours, so it goes to standard output rather than nowhere.
    if (file !== '-') await writeModel(model, '-');
    throw error;
  }
}

function meaningOf(verdict: Verdict): string {
  switch (verdict.kind) {
    case 'exact':
      return 'The model was compared with the whole language, and no word differs.';
    case 'tested':
      return verdict.guarantee;
    case 'approved':
      return 'The model fits every answer, and you approved it.';
    case 'unfinished':
      return 'This is only the last hypothesis, and may well be wrong.';
  }
}
