/** A set of tuples of one length, laid end to end in ascending order. */
export type Tuples = readonly number[] | Int32Array;

export interface Change {
  added: number[][];
  removed: number[][];
}

/** Merges the two sets, so it takes linear time. */
export function changeBetween(before: Tuples, after: Tuples, arity: number): Change {
  const change: Change = { added: [], removed: [] };
  let [i, j] = [0, 0];
  while (i < before.length || j < after.length) {
    let order = i === before.length ? 1 : j === after.length ? -1 : 0;
    for (let field = 0; field < arity && order === 0; field++) order = before[i + field] - after[j + field];
    if (order < 0) change.removed.push([...before.slice(i, i + arity)]);
    if (order > 0) change.added.push([...after.slice(j, j + arity)]);
    if (order <= 0) i += arity;
    if (order >= 0) j += arity;
  }
  return change;
}

export function applyChange(tuples: Map<string, number[]>, { added, removed }: Change): void {
  for (const tuple of removed) tuples.delete(tuple.join());
  for (const tuple of added) tuples.set(tuple.join(), tuple);
}
