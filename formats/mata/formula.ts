import type { CharSet } from '../../automata/words/char-set.js';
import { checkLimit } from '../common/limits.js';
import { excerpt, type Line, lineError } from '../common/source-text.js';

type Formula =
  | boolean
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'not'; readonly operand: Formula }
  | { readonly kind: '&' | '|'; readonly operands: readonly Formula[] };

/** Older files write the two constants without the backslash. */
export function constantOf(token: string): boolean | undefined {
  const name = /^\\?(true|false)$/i.exec(token)?.[1];
  return name === undefined ? undefined : name.length === 'true'.length;
}

/** Parses a formula of `!`, `&`, `|` and brackets, and adds its variables to `variables`. */
export function parseFormula({ text, number }: Line, variables: Set<string>): Formula {
  const tokens = text.match(/[!&|()]|[^\s!&|()]+/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const fail = (expected: string): never => {
    const found = at < tokens.length ? excerpt(tokens[at]) : 'its end';
    throw lineError(number, `expected ${expected} in the formula ${excerpt(text)}, found ${found}`);
  };

  const chain = (kind: '&' | '|', depth: number): Formula => {
    const operands: Formula[] = [];
    do operands.push(kind === '|' ? chain('&', depth) : operand(depth));
    while (take(kind));
    return operands.length === 1 ? operands[0] : { kind, operands };
  };
  const operand = (depth: number): Formula => {
    checkLimit('levels of nesting', depth);
    if (take('!')) return { kind: 'not', operand: operand(depth + 1) };
    if (take('(')) {
      const inner = chain('|', depth + 1);
      return take(')') ? inner : fail('")"');
    }
    if (at === tokens.length || '&|)'.includes(tokens[at])) fail('a variable');
    const name = tokens[at++];
    const constant = constantOf(name);
    if (constant === undefined) checkLimit('bit variables', variables.add(name).size);
    return constant ?? { kind: 'variable', name };
  };
  const formula = chain('|', 0);
  return at === tokens.length ? formula : fail('"&" or "|"');
}

/**
 * A function from a formula to the numbers whose bits satisfy it, where `variables[i]` is bit `i`.
 * It fixes the bits from the top, and stops where the formula is decided, so a range costs little.
 */
export function solver(variables: readonly string[]): (formula: Formula) => CharSet {
  let steps = 0;
  const assign = (formula: Formula, name: string | undefined, value: boolean): Formula => {
    steps++;
    if (typeof formula === 'boolean') return formula;
    if (formula.kind === 'variable') return formula.name === name ? value : formula;
    if (formula.kind === 'not') {
      const operand = assign(formula.operand, name, value);
      return typeof operand === 'boolean' ? !operand : { kind: 'not', operand };
    }
    const decisive = formula.kind === '|';
    const operands: Formula[] = [];
    for (const operand of formula.operands) {
      const assigned = assign(operand, name, value);
      if (assigned === decisive) return decisive;
      if (typeof assigned !== 'boolean') operands.push(assigned);
    }
    return operands.length > 1 ? { kind: formula.kind, operands } : (operands.at(0) ?? !decisive);
  };

  return (whole) => {
    const bounds: number[] = [];
    const visit = (formula: Formula, first: number, bits: number): void => {
      checkLimit('steps to solve the formulas', (steps += 4));
      if (formula === true) {
        if (bounds.at(-1) === first) bounds.pop();
        else bounds.push(first);
        bounds.push(first + 2 ** bits);
      } else if (formula !== false) {
        visit(assign(formula, variables[bits - 1], false), first, bits - 1);
        visit(assign(formula, variables[bits - 1], true), first + 2 ** (bits - 1), bits - 1);
      }
    };
    visit(assign(whole, undefined, false), 0, variables.length);
    return bounds;
  };
}
