/** How a black box is asked. A run's settings may hold these, and so may a description. */
export interface AskingSettings {
  /** Ask each word this many times, and take the vote. */
  readonly repeat?: number;
  readonly concurrency?: number;
  /** What stands between the symbols in `{word}`. */
  readonly join?: string;
  /** With no alphabet, the characters that may be sent, as a regex class. */
  readonly within?: string;
  readonly timeoutMs?: number;
  readonly retries?: number;
  /** The most requests in a second. */
  readonly rate?: number;
}

/** The least and the greatest value of each that is a whole number. */
export const ASKING_RANGES = {
  repeat: [1, 99],
  concurrency: [1, 1024],
  timeoutMs: [1, 86_400_000],
  retries: [0, 1000],
} as const;
