import { CAPITAL, DIGIT, isMark, marksAkinTo, SMALL } from './character-kinds.js';
import { type Field, isMarkField, isWordField, keyOf, type Layout, layoutsIn, type Part } from './layout.js';

const GROUP_BITS = { optional: 3, repeat: 1.5 };
const OPTION_BITS = 2;
/** What it costs for a mark to count among the letters of a word. */
const MARK_IN_WORD_BITS: Partial<Record<string, number>> = { _: 1.5, '-': 3, '.': 3.5 };

/** How unlikely a layout is before any word is seen, in bits. */
export function layoutBits(layout: Layout, counted = new Set<Part | string>()): number {
  let bits = 0;
  layout.forEach((part, at) => {
    if (counted.has(part)) return;
    counted.add(part);
    const inner = layoutsIn(part).reduce((sum, each) => sum + layoutBits(each, counted), 0);
    if (part.type === 'field') bits += fieldBits(part);
    else if (part.type === 'either')
      bits += inner + part.options.reduce((sum, { length }) => sum + OPTION_BITS + length, 0);
    else {
      // Formats repeat themselves: a second optional dash is no surprise.
      const key = keyOf([part]);
      const own = GROUP_BITS[part.type] - customaryBits(part, layout[at - 1], layout[at + 1]);
      bits += inner + (counted.has(key) ? own / 3 : own);
      counted.add(key);
    }
  });
  return bits;
}

function fieldBits(part: Field): number {
  const [marks, others] = [part.kinds.filter(isMark), part.kinds.filter((kind) => !isMark(kind))];
  if (others.length === 0) {
    const isAkin = (mark: string): boolean => marksAkinTo(mark).some((other) => marks.includes(other));
    return marks.slice(1).reduce((sum, mark) => sum + (isAkin(mark) ? 3.5 : 5), 1.5);
  }
  const mixing = others.length === 1 ? 0 : others.includes(DIGIT) ? 1 + others.length / 4 : others.length / 2;
  const marking = marks.reduce((sum, mark) => sum + (MARK_IN_WORD_BITS[mark] ?? 5), 0);
  return 1 + mixing + marking * (others.join() === DIGIT ? 2 : 1) + (part.fixed ? 2.5 : 0);
}

export const isNumber = (part: Part | undefined): boolean =>
  part?.type === 'field' && part.kinds.join() === DIGIT;

export const hasLetters = (part: Part | undefined): boolean =>
  part?.type === 'field' && (part.kinds.includes(SMALL) || part.kinds.includes(CAPITAL));

/** Some optional parts are customary where they stand: a sign, decimals, a space before a unit. */
function customaryBits(part: Part, before: Part | undefined, after: Part | undefined): number {
  if (part.type !== 'optional' || !isMarkField(part.body[0])) return 0;
  const [marks, rest] = [part.body[0].kinds.join(''), part.body.slice(1)];
  if (rest.length === 0 && !before && isNumber(after) && /^\+?-?$/.test(marks)) return 1.5;
  if (rest.length === 0 && marks === ' ' && isWordField(after)) return 1;
  return rest.length === 1 && marks === '.' && isNumber(before) && isNumber(rest[0]) ? 1.5 : 0;
}
