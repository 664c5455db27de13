/** The least is wide enough to keep concurrent requests busy. */
const BATCH = { least: 32, most: 1024 };

/** Batches grow with the words given so far, so what is asked past a first difference stays a small share. */
export function* batchesOf<T>(items: Iterable<T>, least = BATCH.least): Generator<T[]> {
  let batch: T[] = [];
  let given = 0;
  for (const item of items) {
    batch.push(item);
    if (batch.length < Math.min(BATCH.most, Math.max(least, given / 4))) continue;
    given += batch.length;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
