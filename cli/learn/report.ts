import { format, parse } from 'node:path';
import { InputError } from '../../automata/errors.js';
import { counted } from '../../automata/figures.js';
import { type Alphabet, quoteText, quoteWord, type Word } from '../../automata/words/word.js';
import { type Behaviour, fromAnyModel } from '../../formats/behaviour.js';
import { ChangedSystemError } from '../../engine/answers/recheck.js';
import type { MachineResult, Result, TestedVerdict, Verdict } from '../../engine/result.js';
import type { Outcome } from '../../engine/run.js';
import { emitAutomaton } from '../automaton-output.js';
import { notice, printJson } from '../output.js';

export interface ReportFlags {
  readonly json?: true;
  readonly output?: string;
  readonly data?: string;
}

/** Hands the user what was learned, and throws the error that stopped the learning, if one did. */
export async function report(outcome: Outcome<Behaviour>, flags: ReportFlags): Promise<void> {
  if (outcome.status === 'done') return deliver(outcome.result, flags);
  if (outcome.status === 'waiting') throw new Error('the teacher has not answered');
  if (outcome.error instanceof InputError) throw outcome.error;
  if (outcome.result) await deliver(outcome.result, { ...flags, output: unfinishedName(flags.output) });
  if (!(outcome.error instanceof ChangedSystemError))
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

async function deliver(result: Result | MachineResult, { json, output = '-' }: ReportFlags): Promise<void> {
  const model = 'model' in result ? result.model : result.machine;
  if (json) printJson(result);
  if (!json || output !== '-') await writeModel(fromAnyModel(model), output);

  const { verdict, notices = [] } = result;
  const size = `${counted(model.states, 'state')} and ${counted(model.transitions.length, 'transition')}`;
  const what = 'kind' in model ? `a ${model.kind === 'mealy' ? 'Mealy' : 'Moore'} machine of ${size}` : size;
  notice(
    `${verdict.kind === 'unfinished' ? 'Stopped at' : 'Learned'} ${what} (${costOf(result).join(', ')}).`,
  );
  notice(`Verdict: ${verdict.kind}. ${meaningOf(verdict, model.alphabet)}`);
  if (verdict.kind === 'tested') for (const line of evidenceOf(verdict)) notice(line);
  for (const text of notices) notice(`note: ${text}`);
  if (output !== '-') notice(`Wrote ${output}.`);
}

function costOf(result: Result | MachineResult): string[] {
  const { membershipQueries, testQueries, equivalenceQueries } = result.stats;
  const rounds = counted(equivalenceQueries, 'round');
  if ('machine' in result && result.machine.kind === 'mealy') {
    return [counted(result.stats.resets, 'reset'), counted(result.stats.steps, 'step'), rounds];
  }
  const tests = testQueries > 0 ? [counted(testQueries, 'test')] : [];
  return [counted(membershipQueries, 'membership query', 'membership queries'), ...tests, rounds];
}

async function writeModel(model: Behaviour, file: string): Promise<void> {
  try {
    await emitAutomaton(model, { output: file });
  } catch (error) {
    // The model may have taken hours, so it goes to standard output rather than nowhere.
    if (file !== '-') await writeModel(model, '-');
    throw error;
  }
}

function meaningOf(verdict: Verdict, alphabet: Alphabet): string {
  switch (verdict.kind) {
    case 'exact':
      return 'The model was compared with the whole language, and no word differs.';
    case 'tested':
      return verdict.guarantee;
    case 'approved':
      return `The model fits every answer, and you approved it.${assumed(verdict.skipped ?? [], alphabet)}`;
    case 'unfinished':
      return 'This is only the last hypothesis, and may well be wrong.';
  }
}

function assumed(skipped: readonly Word[], alphabet: Alphabet): string {
  if (skipped.length === 0) return '';
  return ` You did not know these, so they were assumed: ${skipped.map((word) => quoteWord(word, alphabet)).join(', ')}.`;
}

/** What lets a person see that a form is missing. */
function evidenceOf({ regex, forms = [] }: TestedVerdict): string[] {
  return [
    ...(regex === undefined ? [] : [`Regex: ${regex}`]),
    ...(forms.length === 0
      ? []
      : [`Accepts words such as: ${forms.map((form) => quoteText(form)).join(', ')}`]),
  ];
}
