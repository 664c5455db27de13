import { quoteWord, type Word } from '../../automata/words/word.js';
import type { TestedVerdict } from '../result.js';

/** A word on which a model and its system differ, with the answer of each. */
export interface Witness {
  word: Word;
  model: boolean;
  system: boolean;
}

export interface CheckReport {
  same: boolean;
  /** A few in each direction, shortest first. */
  witnesses: Witness[];
  verdict: { kind: 'exact' } | TestedVerdict;
  /** The symbols over which the two were compared. */
  alphabet: string[];
  notices?: string[];
}

/** How many witnesses a report gives in each direction. */
export const WITNESSES = 5;

export function witnessesOf(newlyAccepted: readonly Word[], newlyRejected: readonly Word[]): Witness[] {
  return [
    ...newlyAccepted.map((word) => ({ word, model: false, system: true })),
    ...newlyRejected.map((word) => ({ word, model: true, system: false })),
  ].sort((left, right) => left.word.length - right.word.length);
}

export function withNotices(report: CheckReport, more: readonly string[]): CheckReport {
  const notices = [...new Set([...more, ...(report.notices ?? [])])];
  return notices.length > 0 ? { ...report, notices } : report;
}

/** The report in plain words, for a terminal or a failed assertion. Notices are left to the caller. */
export function describeReport(report: CheckReport): string {
  const heading = report.same
    ? 'Same: no difference from the model was found.'
    : 'Drift: the system differs from its model.';
  return [heading, ...listWitnesses(report), guaranteeOf(report)].join('\n');
}

/** The same, for the report of an update. */
export function describeUpdate(report: CheckReport): string {
  const heading = report.same
    ? 'Relearned: the language is unchanged.'
    : 'Relearned: the language has changed.';
  return [
    heading,
    ...listWitnesses(report),
    `The new model is ${report.verdict.kind}. ${guaranteeOf(report)}`,
  ].join('\n');
}

function listWitnesses({ witnesses, alphabet }: CheckReport): string[] {
  const section = (heading: string, system: boolean): string[] => {
    const words = witnesses.filter((witness) => witness.system === system);
    return words.length === 0 ? [] : [heading, ...words.map(({ word }) => `  ${quoteWord(word, alphabet)}`)];
  };
  return [...section('Newly accepted:', true), ...section('Newly rejected:', false)];
}

function guaranteeOf({ verdict }: CheckReport): string {
  return verdict.kind === 'exact'
    ? 'The model and the system were compared exactly, on every word.'
    : verdict.guarantee;
}
