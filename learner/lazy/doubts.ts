import { predicts } from './hypothesis.js';
import { answerAt, type Column, exceeds, overlap, type Row, type State, targetsOf } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** A pair prime ≤ row that the order may wrongly hold or wrongly lack. */
export interface Doubt {
  readonly prime: State;
  readonly row: Row;
  /** Among doubts of one kind, the higher is likelier to be justified. */
  readonly urgency: number;
}

/** One kind of doubt: it lists those about the successors of a prime. */
export type Suspicion = (source: State, table: SparseTable) => Doubt[];

/** Consistency: if p ≤ q, then what lies below p·a lies below q·a. */
export const inconsistentRows: Suspicion = (source, table) => {
  const lower = table.primesBelow(source.row).filter((prime) => prime !== source);
  if (lower.length === 0) return [];
  return source.successors.flatMap((row) =>
    missingTargets(row, targetsOf(lower.map(({ successors }) => successors[row.letter]))),
  );
};

/** Letters often behave alike, so a row may lead where its siblings do. */
export const oddSiblings: Suspicion = ({ successors }) => {
  const targets = targetsOf(successors);
  return successors.flatMap((row) => missingTargets(row, targets));
};

/** A transition is the more doubtful, the fewer of the row's accepted cells need it. */
export const thinEvidence: Suspicion = ({ successors }) => {
  const doubts: Doubt[] = [];
  for (const row of successors) {
    for (const prime of row.targets) {
      if (prime !== row.state) doubts.push({ prime, row, urgency: -cellsNeeding(row, prime) });
    }
  }
  return doubts;
};

function cellsNeeding(row: Row, prime: State): number {
  if (row.targets.length === 1) return overlap(row, prime.row);
  const needsIt = (column: Column): boolean =>
    row.targets.every((target) => (answerAt(target.row, column) === true) === (target === prime));
  return row.accepted.filter(needsIt).length;
}

/** A blank cell of the row whose answer hangs on whether the pair holds, unless the doubt is settled by now. */
export function decidingColumn({ prime, row }: Doubt): Column | undefined {
  if (!prime.prime || exceeds(prime.row, row)) return undefined;
  const others = row.targets.filter((target) => target !== prime);
  const decides = (column: Column): boolean =>
    answerAt(row, column) === undefined &&
    !others.some((other) => answerAt(other.row, column)) &&
    !predicts(others, column.suffix);
  return [...prime.witnesses].findLast(decides) ?? prime.row.accepted.find(decides);
}

function missingTargets(row: Row, primes: readonly State[]): Doubt[] {
  return primes
    .filter((prime) => !prime.incoming.has(row) && !exceeds(prime.row, row))
    .map((prime) => ({ prime, row, urgency: overlap(prime.row, row) / prime.row.accepted.length }));
}
