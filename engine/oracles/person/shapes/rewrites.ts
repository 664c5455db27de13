import { CAPITAL, DIGIT, isMark, marksAkinTo, SMALL } from './character-kinds.js';
import { hasLetters, isNumber } from './layout-prior.js';
import {
  either,
  type Field,
  field,
  isMarkField,
  isWordField,
  keyOf,
  type Layout,
  layoutsIn,
  mapFields,
  optional,
  type Part,
  partsOf,
  repeat,
} from './layout.js';

/** The layouts one step away: the ways in which a format commonly goes beyond its examples. */
export function* rewritesOf(layout: Layout, seen: ReadonlyMap<Part, readonly string[]>): Generator<Layout> {
  yield* atAnyDepth(layout, factored);
  yield* atAnyDepth(layout, loosened);
  yield* atAnyDepth(layout, blended);
  yield* foldsOf(layout);
  yield* withCustomaryParts(layout);
  yield* inStep(layout);
  yield* unmarked(layout);
  yield* branched(layout);
  for (const part of partsOf(layout)) {
    if (part.type !== 'field') continue;
    for (const changed of [...widened(part), ...divided(part, seen.get(part) ?? [])]) {
      yield mapFields(layout, (each) => (each === part ? changed : [each]));
    }
  }
}

function* atAnyDepth(layout: Layout, rewrite: (layout: Layout) => Iterable<Layout>): Generator<Layout> {
  yield* rewrite(layout);
  for (const [at, part] of layout.entries()) {
    for (const [index, inner] of layoutsIn(part).entries()) {
      for (const body of atAnyDepth(inner, rewrite)) {
        if (part.type === 'either') yield layout.with(at, either(part.options.with(index, body)));
        else if (part.type !== 'field') yield layout.with(at, { ...part, body });
      }
    }
  }
}

function widened(part: Field): Layout[] {
  const { kinds, usual, fixed } = part;
  const more = isMarkField(part)
    ? kinds.flatMap(marksAkinTo)
    : isNumber(part)
      ? [CAPITAL, SMALL]
      : [CAPITAL, SMALL, DIGIT, ...(usual > 2 ? ['_', '-', '.'] : [])];
  return [...new Set(more)]
    .filter((kind) => !kinds.includes(kind))
    .map((kind) => [field([...kinds, kind], usual, fixed)]);
}

/** A field may be several with nothing between them: a constant prefix and the rest, or the pairs of a date. */
function divided({ kinds, fixed }: Field, values: readonly string[]): Layout[] {
  if (fixed || values.length < 2) return [];
  const [first] = values;
  const cut = (...widths: number[]): Field[] => widths.map((width) => field(kinds, width, true));
  const shortest = Math.min(...values.map(({ length }) => length));
  const layouts: Layout[] = [];
  for (let width = 1; width < Math.min(shortest, 5); width++) {
    const isShared =
      values.filter((value) => value.startsWith(first.slice(0, width))).length > values.length / 2;
    if (isShared) layouts.push([...cut(width), field(kinds, first.length - width)]);
  }
  if (kinds.join() !== DIGIT || values.some(({ length }) => length !== first.length)) return layouts;
  const pairs: Partial<Record<number, Layout[]>> = {
    4: [cut(2, 2)],
    6: [cut(2, 2, 2), cut(4, 2)],
    8: [cut(4, 2, 2), cut(2, 2, 4)],
  };
  return [...layouts, ...(pairs[first.length] ?? [])];
}

/** Makes a stretch optional: one part, a field with its mark, or all from some mark on. */
function* loosened(layout: Layout): Generator<Layout> {
  const { length } = layout;
  for (let from = 0; from < length; from++) {
    const isBound = isMarkField(layout[from]);
    const ends = new Set([from + 1, ...(isBound ? [from + 2, length] : from === 0 ? [2] : [])]);
    for (const to of ends) {
      const span = layout.slice(from, to);
      if (to > length || span.length === length || span.every(({ type }) => type === 'optional')) continue;
      yield layout.toSpliced(from, span.length, optional(span));
    }
  }
}

/** Says once what two options begin or end with alike. */
function* factored(layout: Layout): Generator<Layout> {
  for (const [at, part] of layout.entries()) {
    if (part.type !== 'either') continue;
    const { options } = part;
    for (const [index, left] of options.entries()) {
      for (const right of options.slice(index + 1)) {
        const merged = withEndsShared(left, right);
        const others = options.filter((option) => option !== left && option !== right);
        if (merged)
          yield layout.toSpliced(at, 1, ...(others.length > 0 ? [either([merged, ...others])] : merged));
      }
    }
  }
}

function withEndsShared(left: Layout, right: Layout): Layout | undefined {
  const most = Math.min(left.length, right.length);
  const isAlike = (at: number): boolean =>
    keyOf(left.slice(at).slice(0, 1)) === keyOf(right.slice(at).slice(0, 1));
  let [head, tail] = [0, 0];
  while (head < most && isAlike(head)) head++;
  while (head + tail < most && isAlike(-1 - tail)) tail++;
  if (head + tail === 0) return undefined;
  const middles = [left, right]
    .map((each) => each.slice(head, each.length - tail))
    .filter(({ length }) => length > 0);
  const middle = middles.length === 2 ? [either(middles)] : middles.map(optional);
  return left.toSpliced(head, left.length - head - tail, ...middle);
}

/** Lets the letters and digits from some part up to the next mark mix in one field. */
function* blended(layout: Layout): Generator<Layout> {
  const fieldsIn = (parts: Layout): Field[] => [...partsOf(parts)].filter((part) => part.type === 'field');
  for (let from = 0, to = 0; from < layout.length; from++) {
    to = Math.max(to, from);
    while (to < layout.length && fieldsIn([layout[to]]).every(isWordField)) to++;
    const fields = fieldsIn(layout.slice(from, to));
    if (fields.length < 2) continue;
    const usual = fields.reduce((sum, part) => sum + part.usual, 0);
    yield layout.toSpliced(
      from,
      to - from,
      field(
        fields.flatMap(({ kinds }) => kinds),
        usual,
      ),
    );
  }
}

const LONGEST_UNIT = 5;

/** Turns a few parts that come several times in a row, or that might, into a repeat. */
export function foldsOf(layout: Layout): Generator<Layout> {
  return atAnyDepth(layout, function* (parts) {
    for (const [from, part] of parts.entries()) {
      if (part.type === 'optional' || part.type === 'repeat') yield* folded(parts, from, from + 1, part.body);
      for (let to = from + 2; to <= Math.min(parts.length, from + LONGEST_UNIT); to++) {
        const unit = parts.slice(from, to);
        if (unit.every(({ type }) => type === 'field')) yield* folded(parts, from, to, unit);
      }
    }
  });
}

function* folded(parts: Layout, from: number, end: number, unit: Layout): Generator<Layout> {
  const { length } = unit;
  if (length < 2 || !unit.some(isWordField)) return;
  const standsAt = (at: number, wanted: Layout): boolean =>
    at >= 0 && keyOf(parts.slice(at, at + wanted.length)) === keyOf(wanted);
  let to = end;
  while (standsAt(to, unit) || standsAt(to, [optional(unit)])) to += standsAt(to, unit) ? length : 1;
  if (standsAt(from - length, unit) && to < parts.length) return;

  // In camel case, a capital does the work of a mark.
  const isHump = keyOf(unit) === keyOf([field([CAPITAL], 1), field([SMALL], 1)]);
  const [isLed, isTrailed] = [isHump || isMarkField(unit[0]), isMarkField(unit[length - 1])];
  // In a list, the item that has no mark of its own follows the same rule as the others.
  const item = isLed ? unit.slice(1) : unit.slice(0, -1);
  const odd = isLed ? from - item.length : to;
  const isList = (isLed || isTrailed) && standsAt(odd, item);
  const fold = (each: Layout): Layout => each.toSpliced(from, to - from, repeat(unit));
  if (isList) yield fold(parts.toSpliced(odd, item.length, ...item));
  const isLikely =
    to > end || parts[from].type === 'optional' || (length === 2 && (isLed || (isTrailed && !isList)));
  if (isLikely && parts[from].type !== 'repeat') yield fold(parts);
}

/** What examples often leave out: a sign, decimals, a space, a further word, a last letter. */
function* withCustomaryParts(layout: Layout): Generator<Layout> {
  const mark = (character: string): Field => field([character], 1);
  const numbers = [...partsOf(layout)].filter(isNumber);
  if (numbers.length <= 2 && numbers.length > 0 && !hasLetters(layout[0])) {
    for (const sign of '-+') yield [optional([mark(sign)]), ...layout];
  }
  for (const [at, part] of layout.entries()) {
    const next = layout.at(at + 1);
    const inserted = (added: Part): Layout => layout.toSpliced(at + 1, 0, added);
    if (isNumber(part) && numbers.length === 1) yield inserted(optional([mark('.'), field([DIGIT], 1)]));
    const isPause = isMarkField(part) ? /[,;]/.test(part.kinds.join('')) : isNumber(part) !== isNumber(next);
    if (isPause && part.type === 'field' && isWordField(next)) yield inserted(optional([mark(' ')]));
    if (!next && part.type === 'field' && part.kinds.includes(SMALL) && !part.kinds.some(isMark)) {
      for (const joint of '-_ ') yield inserted(optional([mark(joint), part]));
    }
  }
}

/** Marks that only group the characters may all be left out. */
function* unmarked(layout: Layout): Generator<Layout> {
  const inner = layout.slice(1, -1).filter(isMarkField);
  if (inner.length > 1)
    yield layout.map((part) => (inner.some((mark) => mark === part) ? optional([part]) : part));
}

/** A field may follow one rule when the optional part beside it is there, and another when it is not. */
function* branched(layout: Layout): Generator<Layout> {
  for (const [at, part] of layout.entries()) {
    if (part.type !== 'optional') continue;
    const [before, after] = [at > 0 ? layout[at - 1] : undefined, layout.at(at + 1)];
    if (before && isWordField(before))
      yield layout.toSpliced(at - 1, 2, either([[{ ...before }, ...part.body], [before]]));
    if (after && isWordField(after))
      yield layout.toSpliced(at, 2, either([[...part.body, { ...after }], [after]]));
  }
}

/** Marks that vary alike may have to vary together: all dashes or all slashes, all there or all gone. */
function* inStep(layout: Layout): Generator<Layout> {
  const varying = layout.filter((part) =>
    part.type === 'optional' ? part.body.every(isMarkField) : isMarkField(part) && part.kinds.length > 1,
  );
  const variantsOf = (part: Part): Layout[] =>
    part.type === 'field' ? part.kinds.map((kind) => [field([kind], 1)]) : [layoutsIn(part)[0], []];
  const counts = new Set(varying.map((part) => variantsOf(part).length));
  if (varying.length < 2 || counts.size > 1) return;
  const options = variantsOf(varying[0]).map((_, variant) =>
    layout.flatMap((part) => (varying.includes(part) ? variantsOf(part)[variant] : [part])),
  );
  yield [either(options)];
}
