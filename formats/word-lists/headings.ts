import { labelOf } from './vocabulary.js';

/** What a heading may say besides its label. */
const FILLER =
  /^(the|these|those|following|are|is|be|to|that|all|should|must|shall|will|words?|strings?|inputs?|examples?|samples?|cases?|values?|tests?)$/;
const NEGATION = /^(not|non|never|[a-z]+n['’]t)$/;
const MORE_LABELS: readonly (readonly [RegExp, boolean])[] = [
  [/^(good|ok|pass(es|ing)?|match(es|ing)?|allow(ed)?|members?)$/, true],
  [/^(bad|wrong|fail(s|ing|ures?)?|den(y|ied)|disallowed|refused)$/, false],
];

function labelIn(word: string): boolean | undefined {
  if (word.length < 2) return undefined;
  return (
    labelOf(word) ??
    labelOf(word.replace(/(s|ing)$/, '')) ??
    MORE_LABELS.find(([form]) => form.test(word))?.[1]
  );
}

function wordsIn(text: string): string[] {
  return text.length > 100
    ? []
    : (text
        .toLowerCase()
        .replace(/\(\d+\)/, '')
        .match(/[\p{L}\d'’]+/gu) ?? []);
}

/** The label that a heading such as `# accepted`, `[Invalid]` or `Should not match:` gives the words under it. */
export function headingLabel(text: string): boolean | undefined {
  const words = wordsIn(text).filter((word) => !FILLER.test(word));
  const isNegated = words.length === 2 && (NEGATION.test(words[0]) || words[0] === 'no');
  const label = words.length === 1 || isNegated ? labelIn(words[words.length - 1]) : undefined;
  return label === undefined ? undefined : label !== isNegated;
}

/** Whether a comment speaks of labels, in some way. */
export function mentionsLabel(text: string): boolean {
  return wordsIn(text).some((word) => word.length > 4 && labelIn(word) !== undefined);
}
