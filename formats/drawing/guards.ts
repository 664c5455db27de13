import { excerpt, lineError } from '../common/source-text.js';
import type { LabelLines } from './labels.js';

const NAME = /[\p{L}\d_][\p{L}\d_.']*/gu;
const NEGATION = /[!¬~]|\bnot\b/i;
const CONJUNCTION = /&|∧|\/\\|\band\b/i;
const PLAINLY_BOOLEAN = /&&|\|\||[∧∨]/;
const LONGEST_GUARD = 2_000;

/** Whether the text is names joined by "and" and "or", in any usual spelling, perhaps negated and in brackets. */
function isFormula(text: string): boolean {
  if (text.length > LONGEST_GUARD) return false;
  const shape = text
    .replace(/&&?|\|\|?|[∧∨]|\/\\|\\\/|\b(and|or)\b/gi, '&')
    .replace(/[!¬~]|\bnot\b/gi, '!')
    .replace(NAME, 'x')
    .replace(/[\s()[\]]/g, '');
  return /^!*x(&!*x)*$/.test(shape);
}

function namesIn(text: string): string[] {
  return (text.match(NAME) ?? []).filter((name) => !/^(and|or|not)$/i.test(name));
}

/**
 * Refuses a drawing whose labels are conditions on variables. As symbols, `x & y` would differ from `y & x`.
 * A lone `!send` or `save & exit` is a name.
 */
export function refuseGuards(labels: LabelLines): void {
  const formulas = [...labels].flatMap(([text, line]) =>
    isFormula(text) ? { text, line, names: namesIn(text) } : [],
  );
  const hasConstant = formulas.some(({ text }) => /^(true|⊤)$/i.test(text.trim()));
  const conjunctions = new Set<string>();
  const hasConjunction = formulas.some(({ text }) => CONJUNCTION.test(text));
  const guard = formulas.find(({ text, names }) => {
    const isNegated = NEGATION.test(text);
    if (names.length === 1) return hasConstant && isNegated;
    if (PLAINLY_BOOLEAN.test(text)) return true;
    if (!CONJUNCTION.test(text)) return isNegated && (hasConstant || hasConjunction || /\s\|\s/.test(text));
    const isReordered = conjunctions.size === conjunctions.add(names.toSorted().join()).size;
    return isNegated || hasConstant || isReordered;
  });
  if (guard === undefined) return;
  throw lineError(
    guard.line,
    `${excerpt(guard.text)} is a Boolean formula, and Boolean labels are not read; ` +
      'to take each label as one opaque symbol, use --labels whole',
  );
}
