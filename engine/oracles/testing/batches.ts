/** Sizes are multiples of the least, which keeps that many concurrent requests busy. */
const BATCH = { least: 32, most: 1024 };

/** Batches grow with the words given so far, so what is asked past a first difference stays a small share. */
export function* batchesOf<T>(items: Iterable<T>, least = BATCH.least): Generator<T[]> {
  let batch: T[] = [];
  let given = 0;
  for (const item of items) {
    batch.push(item);
    const wanted = Math.min(BATCH.most, Math.ceil(given / 4));
    if (batch.length < least * Math.max(1, Math.floor(wanted / least))) continue;
    given += batch.length;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
