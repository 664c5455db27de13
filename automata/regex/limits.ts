import { LimitError } from '../errors.js';

export const MAX_PATTERN_LENGTH = 200_000;
export const MAX_NESTING = 250;
export const MAX_REPEAT = 100_000;
/** Characters, classes, groups and assertions, once counted repeats are written out. */
export const MAX_PARTS = 500_000;
export const MAX_STATES = 200_000;
export const MAX_TRANSITIONS = 1_000_000;
export const MAX_CLASSES = 5_000;
/** All other work. A step takes about as long as one look-up in a table. */
export const MAX_STEPS = 4_000_000;
/** How many characters one position of a group may match, when a back-reference repeats the group. */
export const MAX_CAPTURED_CHARACTERS = 1_000;

export function showCount(count: number): string {
  // Not toLocaleString, whose first call loads locale data.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function tooLarge(limit: number, what: string): LimitError {
  return new LimitError(`the regex is too large: it needs more than ${showCount(limit)} ${what}`);
}

/** Counts work, and throws a `LimitError` when there has been too much. */
export type Spend = (steps: number) => void;

export function budget(limit: number, what: string): Spend {
  let spent = 0;
  return (steps) => {
    if ((spent += steps) > limit) throw tooLarge(limit, what);
  };
}

/** The result of work that is optional, or nothing if it reaches a limit. */
export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
