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
  const steady = at === 1 || rangeMembers(`${items[at - 2]}-${items[at - 1]}`)?.length === 2;
  return (steady && rangeMembers(`${items[at - 1]}-${items[at + 1]}`)?.slice(1, -1)) || [item];
}

const RANGE = /[a-z](?:-|\.{2,3})[a-z]|[A-Z](?:-|\.{2,3})[A-Z]|\d(?:-|\.{2,3})\d/g;

/** The characters of `0-9`, `a..z` or `[a-zA-Z_]`. Undefined for any other item. */
export function rangeMembers(item: string): string[] | undefined {
  const inside = /^\[([^^\\\]][^\\\]]*)\]$/.exec(item)?.[1];
  const text = inside ?? item;
  const ranges = [...new Set(text.match(RANGE))].map((range) => [
    range.charCodeAt(0),
    range.charCodeAt(range.length - 1),
  ]);
  const singles = Array.from(text.replace(RANGE, ''));
  if (ranges.length === 0 || ranges.some(([first, last]) => first >= last)) return undefined;
  if (inside === undefined && singles.length > 0) return undefined;
  const spans = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i)),
  );
  return [...new Set([...spans, ...singles])];
}
