import type { Asking } from '../protocol.js';
import { answerAt, type Cell, type Column, exceeds, overlap, type Row, type State } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** A suffix that the row accepts and each of its targets rejects. */
export function gapOf({ accepted, targets }: Row): Column | undefined {
  if (targets.length === 0) return accepted.at(-1);
  return accepted.find((column) => targets.every(({ row }) => answerAt(row, column) === false));
}

/** Of the primes that accept the gap and may lie below the row, the one that shares most with it. */
export function findFiller(table: SparseTable, row: Row, gap: Column): State | undefined {
  const fillers = table.primesBelow(row, [gap]);
  return fillers.sort((left, right) => overlap(row, right.row) - overlap(row, left.row)).at(0);
}

/**
 * The row that should become a state to fill the gap. A row with targets is a union of those and something
 * new, and a sibling may be that new part alone. Without this choice, composite states multiply on Σ*aΣⁿ.
 */
export function* lowestWithGap(table: SparseTable, row: Row, gap: Column): Asking<Row> {
  if (!row.source || row.targets.length === 0) return row;
  const siblings = row.source.successors.filter(
    (other) => other !== row && other.targets.length > 0 && !other.state?.prime && !exceeds(other, row),
  );
  yield* table.ask(siblings.map((sibling) => [sibling, gap]));
  let lowest = row;
  for (const sibling of siblings) {
    const mayBeLower = (): boolean => answerAt(sibling, gap) === true && !exceeds(sibling, lowest);
    if (mayBeLower() && !exceeds(lowest, sibling)) {
      yield* table.ask(row.targets.map(({ witnesses: [first] }): Cell => [sibling, first]));
    }
    if (!mayBeLower() || !exceeds(lowest, sibling)) continue;
    yield* table.ask(table.statesLike(sibling).map((state) => [state.row, gap]));
    if (mayBeLower() && !table.statesLike(sibling).some(({ prime }) => prime)) lowest = sibling;
  }
  return lowest;
}
