import { InputError } from '../../automata/errors.js';
import type { OutputKind } from '../../automata/machines/machine.js';
import { writtenClasses } from '../../automata/nfa/model.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { type Alphabet, unicodeEscape } from '../../automata/words/word.js';
import { fromModel } from '../model-json.js';
import { isObject, parseJson } from '../common/json-text.js';
import { lineAt, lineError } from '../common/source-text.js';

/**
 * The other formats cannot hold unused symbols, character classes, a limit on length or every character, and
 * leave the meaning of a label open. So a written file carries these in a comment: its legend.
 */
export type Legend = Pick<Nfa, 'alphabet' | 'classes' | 'maxLength'> & {
  readonly kind?: OutputKind | undefined;
};

/** Other tools insist on a start state, so an automaton without one is written with a dead one of this name. */
export const STAND_IN_START = 'no_start';

const MARK = 'residua-alphabet/1';

/** The text of the comment. Whatever could end a comment, or mislead a line-based reader, is escaped. */
export function writeLegend(legend: Legend): string {
  const json = JSON.stringify({
    alphabet: legend.alphabet,
    classes: writtenClasses(legend),
    maxLength: legend.maxLength,
    kind: legend.kind,
  });
  return `${MARK} ${json.replace(/[^ -~]|[<>]|(?<=-)-|l(?=abel)/g, unicodeEscape)}`;
}

export function readLegend(text: string): Legend | undefined {
  const found = new RegExp(`(?://|#|<!--) ?${MARK} ([^\\n>]*)`).exec(text);
  if (found === null) return undefined;
  try {
    const legend = parseJson(found[1].slice(0, found[1].lastIndexOf('}') + 1));
    const fields = isObject(legend) ? legend : {};
    const { alphabet, classes, maxLength } = fromModel({
      ...fields,
      states: 0,
      initial: [],
      accepting: [],
      transitions: [],
    });
    const kind = fields.kind === 'mealy' || fields.kind === 'moore' ? fields.kind : undefined;
    return { alphabet, classes, maxLength, kind };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw lineError(lineAt(text, found.index), `the ${MARK} comment is damaged (${error.message})`);
  }
}

/** Distinct labels for distinct names, without the characters that files cannot be trusted to keep. */
export function spell(names: Alphabet): string[] {
  const escaped = names.map((name) =>
    name.replace(/[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu, unicodeEscape),
  );
  const taken = new Set<string>();
  return escaped.map((label) => {
    while (taken.has(label)) label += "'";
    taken.add(label);
    return label;
  });
}

/** Each symbol, or the class that it stands for. */
export function namesOf({ alphabet, classes = {} }: Legend): string[] {
  return alphabet.map((symbol) => (Object.hasOwn(classes, symbol) ? classes[symbol] : symbol));
}

/** From each label that `spell` gives for `names` to its symbol. */
export function symbolsByLabel({ alphabet }: Legend, names = alphabet): Map<string, string> {
  return new Map(spell(names).map((label, letter) => [label, alphabet[letter]]));
}
