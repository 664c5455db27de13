import { LimitError } from './errors.js';
import { figure } from './figures.js';

/** A step is about one comparison of two states. This many take some seconds. */
const MAX_STEPS = 1_000_000_000;

/** What keeping one number in memory counts as, so that a limit on steps is also one on memory. */
export const STEPS_TO_STORE = 16;

/** Bounds work that may be exponential. It counts steps, not time, so every machine refuses the same inputs. */
export class Budget {
  #left: number;

  /** `task` is the subject of the refusal, such as "the inclusion check". */
  constructor(
    readonly task: string,
    readonly steps = MAX_STEPS,
  ) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) this.refuse(this.steps, 'steps');
  }

  refuse(limit: number, unit: string): never {
    throw new LimitError(`${this.task} needs more than ${figure(limit)} ${unit}, which is the limit`);
  }

  /** The result of `work`, or `undefined` when it passes a limit, of `steps` or of its own. */
  attempt<T>(steps: number, work: (budget: Budget) => T): T | undefined {
    const share = new Budget(this.task, Math.min(steps, this.#left));
    try {
      return work(share);
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    } finally {
      this.spend(share.steps - Math.max(share.#left, 0));
    }
  }
}
