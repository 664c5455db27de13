/** Exit statuses. */
export const EXIT = {
  /** Done, same, included, or all accepted. */
  yes: 0,
  /** Different, not included, or rejected. */
  no: 1,
  badInput: 2,
  /** The teacher failed, or a limit was reached. */
  couldNotTell: 3,
} as const;
