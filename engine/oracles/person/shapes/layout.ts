import { isMark, type Kind, type Spelling } from './character-kinds.js';

/** One or more characters of these kinds. The same object in two places means that both follow one rule. */
export interface Field {
  readonly type: 'field';
  readonly kinds: readonly Kind[];
  /** The length that is tried first, which settles where two fields meet. */
  readonly usual: number;
  /** It has no other length. */
  readonly fixed: boolean;
}

export interface Group {
  readonly type: 'optional' | 'repeat';
  readonly body: Layout;
}

export interface Either {
  readonly type: 'either';
  readonly options: readonly Layout[];
}

export type Part = Field | Group | Either;

/** How a format is built, with the lengths, ranges and counts left open. */
export type Layout = readonly Part[];

/** What a word has at a part: a field's text, a `TALLY` for each round of a group, or the number of an option. */
export type Value = readonly [part: Part, value: string];

export const TALLY = '*';

export function field(kinds: Iterable<Kind>, usual: number, fixed = false): Field {
  const sorted = [...new Set(kinds)].sort();
  return { type: 'field', kinds: sorted, usual, fixed: fixed || sorted.every(isMark) };
}

export const optional = (body: Layout): Group => ({ type: 'optional', body });
export const repeat = (body: Layout): Group => ({ type: 'repeat', body });
export const either = (options: readonly Layout[]): Either => ({ type: 'either', options });

export function isMarkField(part: Part | undefined): part is Field & { fixed: true } {
  return part?.type === 'field' && part.kinds.every(isMark);
}

export function isWordField(part: Part | undefined): boolean {
  return part?.type === 'field' && !part.kinds.every(isMark);
}

export function layoutsIn(part: Part): readonly Layout[] {
  if (part.type === 'field') return [];
  return part.type === 'either' ? part.options : [part.body];
}

/** Every part at any depth, once, in reading order. */
export function partsOf(layout: Layout, found = new Set<Part>()): Set<Part> {
  for (const part of layout) {
    found.add(part);
    for (const inner of layoutsIn(part)) partsOf(inner, found);
  }
  return found;
}

/** The layout with `change` applied to each field, wherever it stands. Untouched parts stay the same objects. */
export function mapFields(layout: Layout, change: (field: Field) => Layout): Layout {
  const mapped = layout.flatMap((part): Layout => {
    if (part.type === 'field') return change(part);
    const inner = layoutsIn(part).map((each) => mapFields(each, change));
    if (inner.every((each, at) => each === layoutsIn(part)[at])) return [part];
    return [part.type === 'either' ? either(inner) : { ...part, body: inner[0] }];
  });
  return mapped.length === layout.length && mapped.every((part, at) => part === layout[at]) ? layout : mapped;
}

/** Equal for layouts that are built alike. */
export function keyOf(layout: Layout, fields: Part[] = []): string {
  let key = '';
  for (const part of layout) {
    if (part.type !== 'field') {
      key += `${part.type}(${layoutsIn(part)
        .map((inner) => keyOf(inner, fields))
        .join('|')})`;
    } else if (fields.includes(part)) {
      key += `=${fields.indexOf(part)};`;
    } else {
      if (isWordField(part)) fields.push(part);
      key += `${part.kinds.length}:${part.kinds.join('')}${part.fixed ? part.usual : ''};`;
    }
  }
  return key;
}

/** Bounds the backtracking, and with it the depth of the stack. */
const MAX_STEPS = 1500;

/** The first way to read the word in which every field and repeat `allows` its value. */
export function parse(
  layout: Layout,
  { text, characters, kinds }: Spelling,
  allows?: (part: Part, value: string) => boolean,
): Value[] | undefined {
  const values: Value[] = [];
  let steps = 0;
  type Rest = (at: number) => boolean;

  const piece = (from: number, to: number): string =>
    text.length === kinds.length ? text.slice(from, to) : characters.slice(from, to).join('');
  const take = (part: Part, value: string, rest: Rest, at: number): boolean => {
    if (allows && !allows(part, value)) return false;
    values.push([part, value]);
    if (rest(at)) return true;
    values.pop();
    return false;
  };
  const readField = (part: Field, at: number, rest: Rest, next: Field | undefined): boolean => {
    let run = 0;
    while (at + run < kinds.length && part.kinds.includes(kinds[at + run])) run++;
    // Before a field of other kinds, only the whole run can do.
    if (next && !next.kinds.some((kind) => part.kinds.includes(kind)))
      return (part.fixed ? run === part.usual : run > 0) && take(part, piece(at, at + run), rest, at + run);
    if (part.usual <= run && take(part, piece(at, at + part.usual), rest, at + part.usual)) return true;
    for (; run > 0 && !part.fixed; run--) {
      if (run !== part.usual && take(part, piece(at, at + run), rest, at + run)) return true;
    }
    return false;
  };
  const readRounds = (part: Group, at: number, tally: string, rest: Rest): boolean =>
    ((part.type === 'repeat' || tally === '') &&
      read(part.body, 0, at, (end) => end > at && readRounds(part, end, tally + TALLY, rest))) ||
    take(part, tally, rest, at);
  const read = (parts: Layout, index: number, at: number, then: Rest): boolean => {
    if (++steps > MAX_STEPS) return false;
    if (index === parts.length) return then(at);
    const part = parts[index];
    const next = parts.at(index + 1);
    const rest: Rest = next ? (end) => read(parts, index + 1, end, then) : then;
    if (part.type === 'field') return readField(part, at, rest, next?.type === 'field' ? next : undefined);
    if (part.type !== 'either') return readRounds(part, at, '', rest);
    return part.options.some((option, i) => read(option, 0, at, (end) => take(part, String(i), rest, end)));
  };
  return read(layout, 0, 0, (end) => end === kinds.length) ? values : undefined;
}
