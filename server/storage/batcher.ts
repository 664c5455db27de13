/**
 * Writes items as they come, one batch at a time: whatever gathers while one batch is being synced shares
 * the next sync. After a failure nothing more is written, so what is stored has no gap.
 */
export class Batcher<T> {
  readonly #waiting: T[] = [];
  #writing: Promise<void> | undefined;
  #failure: Error | undefined;

  constructor(
    private readonly write: (batch: T[]) => Promise<void>,
    private readonly batchSize = 5000,
  ) {}

  add(item: T): void {
    this.#waiting.push(item);
    this.#writing ??= this.#drain();
  }

  /** Throws if a write has failed, and holds the caller back if the disk has fallen behind. */
  settle(): Promise<void> | undefined {
    return (this.#failure ?? this.#waiting.length > 4 * this.batchSize) ? this.flush() : undefined;
  }

  /** Resolves when all is written. */
  async flush(): Promise<void> {
    await this.#writing;
    if (this.#failure) throw this.#failure;
  }

  async #drain(): Promise<void> {
    // Items that are added in one go are written in one go.
    await Promise.resolve();
    try {
      while (this.#waiting.length > 0) await this.write(this.#waiting.splice(0, this.batchSize));
      this.#writing = undefined;
    } catch (error) {
      this.#failure = error as Error;
    }
  }
}
