import { edgesOf, type Filler } from './filler.js';
import type { Fit } from './fit.js';
import { DIGIT } from './character-kinds.js';
import { type Layout, layoutsIn, type Part, partsOf, TALLY, type Value } from './layout.js';

/** Writes words of a layout that look like the accepted ones, but for some chosen values. */
export class WordWriter {
  /** `model` picks which of the accepted words is imitated. */
  constructor(
    private readonly fit: Fit,
    private readonly model = 0,
  ) {}

  typical(part: Part, turn = 0): string {
    const seen = this.fit.seen.get(part) ?? [];
    if (seen.length > 0) return seen[(this.model + turn) % seen.length];
    if (part.type !== 'field') return part.type === 'either' ? '0' : '';
    return part.kinds[0] === DIGIT ? '5' : part.kinds[0];
  }

  /** The values worth trying at a part, under some of its fillers. */
  edges(part: Part, fillers: readonly Filler[]): string[] {
    if (part.type === 'optional') return ['', TALLY];
    if (part.type === 'either') return part.options.map((_, at) => String(at));
    const typical = part.type === 'repeat' ? this.typical(part) || TALLY : this.typical(part);
    const values = [...new Set(fillers.flatMap((filler) => edgesOf(filler, typical)))];
    return values.filter((value) => (part.type === 'repeat' ? /^\**$/.test(value) : value !== ''));
  }

  /** A part that stands in several places has its chosen value in the first. */
  write(chosen: readonly Value[]): string {
    const due = new Map(chosen);
    const turns = new Map<Part, number>();
    const isNeeded = (layout: Layout): boolean =>
      due.size > 0 && [...partsOf(layout)].some((part) => due.has(part));
    const write = (layout: Layout): string => layout.map(writePart).join('');
    const writePart = (part: Part): string => {
      const turn = turns.get(part) ?? 0;
      turns.set(part, turn + 1);
      const given = due.get(part);
      due.delete(part);
      const value = given ?? this.typical(part, turn);
      if (part.type === 'field') return value;
      const needed = given === undefined ? layoutsIn(part).findIndex(isNeeded) : -1;
      if (part.type === 'either') return write(part.options[needed < 0 ? Number(value) : needed]);
      return Array.from({ length: Math.max(value.length, needed + 1) }, () => write(part.body)).join('');
    };
    return write(this.fit.layout);
  }

  /** The variations, taken from each part in turn. */
  spread(): string[] {
    const lists = Array.from(partsOf(this.fit.layout), (part) => [...this.variations([part])]);
    const longest = Math.max(0, ...lists.map(({ length }) => length));
    return Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.slice(at, at + 1))).flat();
  }

  /** Words that differ from a typical one at one part, on either side of the shape's bounds. */
  *variations(parts: Iterable<Part> = partsOf(this.fit.layout)): Generator<string> {
    for (const part of parts) {
      const filler = this.fit.fillers.get(part);
      for (const value of this.edges(part, filler ? [filler] : [])) yield this.write([[part, value]]);
    }
  }
}
