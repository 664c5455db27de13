/** A worker that has missed this many heartbeats has left. */
const MISSED_BEATS = 10;

/** The workers on a queue. Time is counted in ticks, so that a pause of this process is not held against them. */
export class Roster {
  readonly #workers = new Map<string, { heardAt: number; isFailing: boolean }>();
  #now = 0;
  #lastHeard = 0;

  get size(): number {
    return this.#workers.size;
  }

  get silentTicks(): number {
    return this.#now - this.#lastHeard;
  }

  get allAreFailing(): boolean {
    return [...this.#workers.values()].every((worker) => worker.isFailing);
  }

  isFailing(worker: string): boolean {
    return this.#workers.get(worker)?.isFailing ?? false;
  }

  /** A heartbeat leaves `isFailing` as it was. */
  hear(worker: string, isFailing = this.isFailing(worker)): void {
    this.#workers.set(worker, { heardAt: this.#now, isFailing });
    this.startListening();
  }

  /** Silence counts from now. */
  startListening(): void {
    this.#lastHeard = this.#now;
  }

  /** To be called once in each heartbeat's time. */
  tick(): void {
    this.#now++;
    for (const [name, { heardAt }] of this.#workers) {
      if (this.#now - heardAt > MISSED_BEATS) this.#workers.delete(name);
    }
  }
}
