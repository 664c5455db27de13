import type { OutputKind } from '../../automata/machines/machine.js';
import { type Alphabet, quoteWord, type Word } from '../../automata/words/word.js';
import { describeChange } from '../../formats/text/compare-machines.js';
import type { Output } from '../../learner/protocol.js';
import type { TestedVerdict } from '../result.js';

/** A word on which a model and its system differ, with the answer of each. */
export interface Witness<Out extends Output = boolean> {
  word: Word;
  model: Out;
  system: Out;
}

export interface CheckReport<Out extends Output = boolean> {
  same: boolean;
  /** Shortest first: a few in each direction, or for a machine one for each change of output. */
  witnesses: Witness<Out>[];
  verdict: { kind: 'exact' } | TestedVerdict;
  /** The symbols over which the two were compared. */
  alphabet: string[];
  /** Set when the model is a machine. */
  kind?: OutputKind;
  notices?: string[];
}

export type AnyReport = CheckReport<Output>;

/** How many witnesses a report gives in each direction. */
export const WITNESSES = 5;

/** How many changes of output a report shows. */
export const CHANGES = 10;

export function withNotices<Report extends { notices?: string[] }>(
  report: Report,
  more: readonly string[],
): Report {
  const notices = [...new Set([...more, ...(report.notices ?? [])])];
  return notices.length > 0 ? { ...report, notices } : report;
}

const ONLY_YES_AND_NO =
  'Only yes and no were compared: a changed status or message shows only in a machine, learned with --outputs.';

/** The report in plain words, for a terminal or a failed assertion. Notices are left to the caller. */
export function describeReport(report: AnyReport): string {
  const heading = report.same
    ? 'Same: no difference from the model was found.'
    : 'Drift: the system differs from its model.';
  const limit = report.same && !report.kind && report.verdict.kind === 'tested' ? [ONLY_YES_AND_NO] : [];
  return [heading, ...listWitnesses(report), guaranteeOf(report), ...limit].join('\n');
}

/** The same, for the report of an update. */
export function describeUpdate(report: AnyReport): string {
  const learned = report.kind ? 'machine' : 'language';
  return [
    `Relearned: the ${learned} ${report.same ? 'is unchanged' : 'has changed'}.`,
    ...listWitnesses(report),
    `The new model is ${report.verdict.kind}. ${guaranteeOf(report)}`,
  ].join('\n');
}

/** One witness as a sentence of its own. */
export function describeWitness({ word, model, system }: Witness<Output>, alphabet: Alphabet): string {
  return typeof system === 'boolean'
    ? `${quoteWord(word, alphabet)} is newly ${system ? 'accepted' : 'rejected'}`
    : describeChange({ word, left: String(model), right: system }, alphabet);
}

function listWitnesses({ witnesses, alphabet, kind }: AnyReport): string[] {
  if (kind) return witnesses.map((witness) => `  ${describeWitness(witness, alphabet)}`);
  const section = (heading: string, system: boolean): string[] => {
    const words = witnesses.filter((witness) => witness.system === system);
    return words.length === 0 ? [] : [heading, ...words.map(({ word }) => `  ${quoteWord(word, alphabet)}`)];
  };
  return [...section('Newly accepted:', true), ...section('Newly rejected:', false)];
}

function guaranteeOf({ verdict, notices }: AnyReport): string {
  if (verdict.kind !== 'exact') return verdict.guarantee;
  return `The model and the system were compared exactly, ${notices ? 'within what the notes say' : 'on every word'}.`;
}
