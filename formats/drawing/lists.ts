import { codePointsOf, sizeOf } from '../../automata/words/char-set.js';
import { oneRange, spelledCharacter } from './characters.js';

const LONGEST_ELLIPSIS = 64;
const OPENING = '([{<⟨';
const CLOSING = ')]}>⟩';

/** `ACK(V,V,0),SYN` has two parts. Brackets that do not pair up are ordinary characters. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  if (!text.includes(separator)) return [text];
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (OPENING.includes(text[at])) depth++;
    else if (CLOSING.includes(text[at])) depth = Math.max(0, depth - 1);
    else if (depth === 0 && text[at] === separator) parts.push(text.slice(start, (start = at + 1) - 1));
  }
  return depth === 0 ? [...parts, text.slice(start)] : text.split(separator);
}

/** The items of `a,b` or `a|b`, and of `a b`, `a;b` or `a or b` for single letters. Other text is one item. */
export function listItems(text: string): string[] {
  if (oneRange(text) ?? spelledCharacter(text)) return [text];
  // Single characters may themselves be brackets or commas.
  const packed = Array.from(text.replace(/\s/g, ''));
  if (packed.length % 2 === 1 && packed.every((character, i) => i % 2 === 0 || character === ',')) {
    return packed.filter((_, i) => i % 2 === 0).flatMap(fillEllipsis);
  }
  for (const separator of ',|') {
    const items = splitOutsideBrackets(text, separator).map((item) => item.trim());
    // Generators often put a comma after the last item too.
    if (separator === ',' && items.length > 2 && items.at(-1) === '') items.pop();
    if (items.length > 1 && !items.includes('')) return items.flatMap(fillEllipsis);
  }
  const letters = text.split(/[\s;]+/).filter((item, i, all) => item !== 'or' || i % 2 === 0 || !all[i + 1]);
  return letters.every((item) => /^[\p{L}\d]$/u.test(item)) ? letters : [text];
}

/** What the dots in `0, 1, ..., 9` leave out. In `0, 2, ..., 8` they stay. */
function fillEllipsis(item: string, at: number, items: readonly string[]): string[] {
  if (at === 0 || !/^(\.{2,3}|…)$/.test(item)) return [item];
  const span = (first: number, last: number): string[] => {
    const members = oneRange(`${items[first]}-${items[last]}`) ?? [];
    return sizeOf(members) > LONGEST_ELLIPSIS
      ? []
      : Array.from(codePointsOf(members), (point) => String.fromCodePoint(point));
  };
  const filled = at === 1 || span(at - 2, at - 1).length === 2 ? span(at - 1, at + 1) : [];
  return filled.length > 0 ? filled.slice(1, -1) : [item];
}

/** What stands inside `[a, b]`, `{a, b}` or `(a|b)`, if it is a list. */
export function bracketedItems(text: string): string[] | undefined {
  const inside = /^(?:\[(.+)\]|\{(.+)\}|\((.+)\))$/s.exec(text)?.slice(1).join('');
  if (inside === undefined || /[[\]{}()]/.test(inside)) return undefined;
  return listItems(inside.trim()).map((item) => item.replace(/^(['"])(.+)\1$/s, '$2'));
}
