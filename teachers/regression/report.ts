import { quoteWord, type Word } from '../../automata/word.js';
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
export function describeReport({ same, witnesses, verdict, alphabet }: CheckReport): string {
  const section = (heading: string, system: boolean): string[] => {
    const words = witnesses.filter((witness) => witness.system === system);
    return words.length === 0 ? [] : [heading, ...words.map(({ word }) => `  ${quoteWord(word, alphabet)}`)];
  };
  return [
    same ? 'Same: the system behaves as its model says.' : 'Drift: the system differs from its model.',
    ...section('Newly accepted (the model rejects these):', true),
    ...section('Newly rejected (the model accepts these):', false),
    verdict.kind === 'exact' ? 'The comparison is exact: it covers every word.' : verdict.guarantee,
  ].join('\n');
}
