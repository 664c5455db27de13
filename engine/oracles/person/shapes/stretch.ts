import {
  CAPITAL,
  DIGIT,
  isMark,
  type Kind,
  kindOf,
  SMALL,
  type Spelling,
  spellingOf,
} from './character-kinds.js';
import {
  either,
  type Field,
  field,
  isMarkField,
  isWordField,
  type Layout,
  optional,
  parse,
} from './layout.js';

/** Tells which kinds run together into one field. A mark that it gives no name stands alone. */
type Grain = (kind: Kind) => string | undefined;

const UNACCENTED: Partial<Record<Kind, Kind>> = { [kindOf('é')]: SMALL, [kindOf('É')]: CAPITAL };

const FINE: Grain = (kind) => (isMark(kind) ? undefined : (UNACCENTED[kind] ?? kind));
const LETTERS: Grain = (kind) => (isMark(kind) ? undefined : String(kind === DIGIT));
const wordsWith =
  (marks: string): Grain =>
  (kind) =>
    isMark(kind) && !marks.includes(kind) ? undefined : 'word';

const GRAINS = [FINE, LETTERS, ...['', '_', '_-', '_.', '_-.+'].map(wordsWith)];

function fieldsOf({ kinds }: Spelling, grain: Grain): Field[] {
  const runs: Kind[][] = [];
  kinds.forEach((kind, at) => {
    if (at > 0 && grain(kind) !== undefined && grain(kind) === grain(kinds[at - 1]))
      runs[runs.length - 1].push(kind);
    else runs.push([kind]);
  });
  return runs.flatMap((run) =>
    run.every(isMark) ? run.map((mark) => field([mark], 1)) : field(run, run.length),
  );
}

/** With more parts than this, a word is prose, and is read as one field. */
const MAX_PARTS = 24;

/** The word as a row of fields, from the finest reading to the coarsest. */
export function layoutsOf(word: Spelling): Layout[] {
  const layouts = GRAINS.map((grain) => fieldsOf(word, grain));
  // Letters and digits that mix in one field likely do so in the others too.
  const words = layouts[2].filter((part) => !isMarkField(part));
  const mixed = words.flatMap(({ kinds }) => kinds);
  const alike = layouts[2].map((part) => (words.includes(part) ? field(mixed, part.usual) : part));
  if (words.length === 0) return [layouts[0]];
  return [...layouts, alike, [field(word.kinds, word.kinds.length)]].filter(
    ({ length }) => length <= MAX_PARTS,
  );
}

const MAX_EDIT_SIZE = 7;
const MAX_STEPS = 4000;
const MOST_LAYOUTS = 24;

/** Small changes to a layout after which it also reads the word. */
export function stretchesOf(layout: Layout, word: Spelling): Layout[] {
  const options = layout.length === 1 && layout[0].type === 'either' ? layout[0].options : [layout];
  if (word.kinds.length === 0) return [[optional(layout)]];
  const readings = layoutsOf(word);
  const apart = [readings[0], readings.at(2) ?? readings[0]].map((reading) => [
    either([...options, reading]),
  ]);
  const isOneField = layout.length === 1 && isWordField(layout[0]);
  const widened = isOneField ? patchesFor(layout, word, false) : [];
  return [
    ...widened,
    ...(fieldsOf(word, FINE).length > 2 * MAX_PARTS ? [] : alignments(layout, word)),
    ...apart,
  ];
}

/** Keeps the parts that read a piece of the word, and mends the gaps between them. The smallest gaps come first. */
function alignments(layout: Layout, word: Spelling): Layout[] {
  const cuts = fieldsOf(word, FINE).reduce((all, { usual }) => [...all, all[all.length - 1] + usual], [0]);
  const piece = (from: number, to: number): Spelling =>
    spellingOf(word.characters.slice(cuts[from], cuts[to]).join(''));
  const known = new Map<number, number[]>();
  const endsOf = (index: number, from: number): number[] => {
    const key = index * cuts.length + from;
    const ends =
      known.get(key) ??
      [...cuts.keys()].filter((to) => to >= from && parse([layout[index]], piece(from, to)));
    known.set(key, ends);
    return ends;
  };

  type Gap = readonly [index: number, parts: number, from: number, to: number];
  const found: (readonly Gap[])[] = [];
  let steps = 0;
  const walk = (index: number, from: number, room: number, gaps: readonly Gap[], mayEdit: boolean): void => {
    if (++steps > MAX_STEPS) return;
    if (index === layout.length && from === cuts.length - 1 && room === 0) found.push(gaps);
    if (index < layout.length) for (const to of endsOf(index, from)) walk(index + 1, to, room, gaps, true);
    if (!mayEdit) return;
    for (let parts = 0; parts <= Math.min(room, layout.length - index); parts++) {
      for (let to = from; to < cuts.length && parts + to - from <= room; to++) {
        const size = parts + to - from;
        if (size > 0) walk(index + parts, to, room - size, [...gaps, [index, parts, from, to]], false);
      }
    }
  };
  for (let room = 1, last = MAX_EDIT_SIZE; room <= last; room++) {
    walk(0, 0, room, [], true);
    if (found.length > 0) last = Math.min(last, room + 1);
  }

  const mended = (gaps: readonly Gap[]): Layout[] =>
    gaps.reduceRight(
      (layouts, [index, parts, from, to]) => {
        const patches = patchesFor(
          layout.slice(index, index + parts),
          piece(from, to),
          parts < layout.length,
        );
        return layouts.flatMap((each) => patches.map((patch) => each.toSpliced(index, parts, ...patch)));
      },
      [layout],
    );
  return found.slice(0, MOST_LAYOUTS).flatMap(mended).slice(0, MOST_LAYOUTS);
}

/** Layouts that read both what `parts` do and the piece. */
function patchesFor(parts: Layout, piece: Spelling, mayBranch: boolean): Layout[] {
  const fields = fieldsOf(piece, FINE);
  if (fields.length === 0) return [[optional(parts)]];
  if (parts.length === 0) return [[optional(fields)]];
  const branch = mayBranch ? [[either([parts, fields])]] : [];
  if (parts.length > 1) return branch;
  const [part] = parts;
  if (part.type === 'field') {
    const kinds = [...part.kinds, ...piece.kinds];
    if (!kinds.every(isMark) || fields.length === 1)
      return [[field(kinds, part.usual, part.fixed)], ...branch];
    return branch;
  }
  if (part.type !== 'either') {
    const inner = alignments(part.body, piece).map((body) => [{ ...part, body }]);
    return [...inner.slice(0, 4), ...branch];
  }
  const inner = part.options.flatMap((option, at) =>
    alignments(option, piece)
      .slice(0, 2)
      .map((changed) => [either(part.options.with(at, changed))]),
  );
  return [...inner, [either([...part.options, fields])]];
}
