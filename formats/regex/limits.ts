export const MAX_PATTERN_LENGTH = 200_000;
export const MAX_NESTING = 250;
export const MAX_NAMED_GROUPS = 500;
export const MAX_REPEAT = 100_000;
/** Characters, classes, groups and assertions, once counted repeats are written out. */
export const MAX_PARTS = 400_000;
export const MAX_STATES = 120_000;
export const MAX_CLASSES = 5_000;
/** How many characters one position of a group may match, when a back-reference repeats the group. */
export const MAX_CAPTURED_CHARACTERS = 1_000;
/** All other work. A step is about one transition, and the heaviest real validators take 250,000. */
export const MAX_STEPS = 1_000_000;
