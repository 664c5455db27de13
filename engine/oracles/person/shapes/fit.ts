import { choiceCandidates } from './choices.js';
import {
  admits,
  type Candidate,
  EXAMPLE_WEIGHT,
  type Filler,
  matches,
  type Shape,
  type Sightings,
} from './filler.js';
import type { Spelling } from './character-kinds.js';
import { isNumber, layoutBits } from './layout-prior.js';
import { isMarkField, type Layout, parse, type Part, partsOf, type Value } from './layout.js';
import { numeralCandidates } from './numerals.js';
import { roundCandidates, runCandidates } from './runs.js';

/** A word with its answer. */
export interface Clue extends Spelling {
  readonly accepted: boolean;
  /** The person thought of it as an example. */
  readonly isExample: boolean;
}

export interface Chance {
  readonly filler: Filler;
  readonly chance: number;
}

/** A layout with the likeliest fillers, given the clues. */
export interface Fit extends Shape {
  /** How unlikely the layout is, whatever fills it. */
  readonly bits: number;
  /** The fillers of each field and repeat that the clues leave possible. */
  readonly chances: ReadonlyMap<Part, readonly Chance[]>;
  /** What the accepted words have at each part. */
  readonly seen: ReadonlyMap<Part, readonly string[]>;
  /** Accepted words that the layout cannot read. */
  readonly unread: readonly Clue[];
}

export const MISFIT_BITS = 16;
const BITS_PER_CHARACTER = 4;
const MOST_FILLERS = 48;

interface Odds {
  readonly chances: readonly Chance[];
  readonly bits: number;
}

/** Given a layout, its fields are independent, so each is weighed alone. */
export function fitLayout(layout: Layout, clues: readonly Clue[]): Fit {
  const [seen, examples] = [new Map<Part, string[]>(), new Map<Part, string[]>()];
  const unread: Clue[] = [];
  const refusals: { clue: Clue; values: Value[] }[] = [];
  let bits = layoutBits(layout);
  for (const clue of clues) {
    const values = parse(layout, clue);
    if (!clue.accepted) {
      if (values) refusals.push({ clue, values });
    } else if (values) {
      for (const [part, value] of values) {
        append(seen, part, value);
        if (clue.isExample) append(examples, part, value);
        if (clue.isExample && !isSlot(part)) bits += EXAMPLE_WEIGHT;
      }
    } else {
      unread.push(clue);
      bits += MISFIT_BITS + (clue.isExample ? EXAMPLE_WEIGHT * BITS_PER_CHARACTER * clue.kinds.length : 0);
    }
  }

  // A rejected word can only be the fault of a value that no accepted word has.
  const rejected = new Map<Part, string[]>();
  const shared: Value[][] = [];
  for (const { values } of refusals) {
    const novel = values.filter(([part, value]) => isSlot(part) && !seen.get(part)?.includes(value));
    const suspects = novel.filter(([part]) => !isMarkField(part));
    if (suspects.length === 1) append(rejected, ...suspects[0]);
    else shared.push(suspects);
  }

  const chances = new Map<Part, readonly Chance[]>();
  for (const part of partsOf(layout)) {
    if (!isSlot(part)) continue;
    const odds = rememberedOdds(part, {
      accepted: [...new Set(seen.get(part))],
      examples: examples.get(part) ?? [],
      rejected: rejected.get(part) ?? [],
    });
    chances.set(part, odds.chances);
    bits += odds.bits;
  }
  for (const suspects of shared) bits += shareBlame(suspects, chances);
  const fillers = chooseFillers(chances, shared);
  // A word may be read in another way than the one that was blamed.
  for (const { clue } of refusals) if (matches({ layout, fillers }, clue)) bits += MISFIT_BITS;
  return { layout, fillers, bits, chances, seen, unread };
}

/** Most layouts share most fields, and an answer changes one field. So few odds are ever new. */
const remembered = new Map<string, Odds>();
const MOST_REMEMBERED = 2000;

function rememberedOdds(part: Part, seen: Sightings): Odds {
  const subject = part.type === 'field' && [part.kinds, part.fixed && part.usual];
  const key = JSON.stringify([subject, seen.accepted, seen.examples, seen.rejected]);
  let odds = remembered.get(key);
  if (!odds) {
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(key, (odds = oddsOf(part, seen)));
  }
  return odds;
}

function isSlot(part: Part): boolean {
  return part.type === 'field' || part.type === 'repeat';
}

function append(lists: Map<Part, string[]>, part: Part, value: string): void {
  const list = lists.get(part);
  if (list) list.push(value);
  else lists.set(part, [value]);
}

function oddsOf(part: Part, seen: Sightings): Odds {
  const candidates = candidatesFor(part, seen);
  if (candidates.length === 0) {
    const { chances, bits } = oddsOf(part, { ...seen, rejected: [] });
    return { chances, bits: bits + MISFIT_BITS };
  }
  const kept = candidates.sort((a, b) => a.bits - b.bits).slice(0, MOST_FILLERS);
  const weights = kept.map(({ bits }) => 2 ** (kept[0].bits - bits));
  const total = weights.reduce((sum, weight) => sum + weight);
  return {
    chances: kept.map(({ filler }, at) => ({ filler, chance: weights[at] / total })),
    bits: kept[0].bits - Math.log2(total),
  };
}

function candidatesFor(part: Part, seen: Sightings): Candidate[] {
  if (part.type !== 'field') return roundCandidates(seen);
  if (isMarkField(part)) return runCandidates(part, seen);
  const numerals = isNumber(part) ? numeralCandidates(seen) : [];
  const fitting = numerals.filter(({ filler }) => !part.fixed || hasWidth(filler, part.usual));
  return [...runCandidates(part, seen), ...fitting, ...choiceCandidates(part, seen)];
}

function hasWidth(filler: Filler, width: number): boolean {
  return filler.type === 'numeral' && filler.zeros === 'always' && String(filler.most).length === width;
}

function chanceOfAdmitting([part, value]: Value, chances: ReadonlyMap<Part, readonly Chance[]>): number {
  return (chances.get(part) ?? []).reduce(
    (sum, each) => sum + (admits(each.filler, value) ? each.chance : 0),
    0,
  );
}

/** Takes in that at least one of the values is wrong, and gives how surprising that is, in bits. */
function shareBlame(suspects: readonly Value[], chances: Map<Part, readonly Chance[]>): number {
  const innocence = suspects.map((suspect) => chanceOfAdmitting(suspect, chances));
  const product = (factors: readonly number[]): number => factors.reduce((all, factor) => all * factor, 1);
  const guilt = 1 - product(innocence);
  if (guilt < 1e-6) return 0;
  suspects.forEach(([part, value], at) => {
    const excuse = 1 - product(innocence.toSpliced(at, 1));
    const weighed = (chances.get(part) ?? []).map(({ filler, chance }) => ({
      filler,
      chance: admits(filler, value) ? chance * Math.max(excuse, 1e-9) : chance,
    }));
    const total = weighed.reduce((sum, { chance }) => sum + chance, 0);
    chances.set(
      part,
      weighed
        .map(({ filler, chance }) => ({ filler, chance: chance / total }))
        .sort((a, b) => b.chance - a.chance),
    );
  });
  return -Math.log2(guilt);
}

/** The likeliest filler of each part, except where together they would accept a rejected word. */
function chooseFillers(
  chances: ReadonlyMap<Part, readonly Chance[]>,
  shared: readonly Value[][],
): Map<Part, Filler> {
  const left = new Map(chances);
  const isAdmitted = ([part, value]: Value): boolean => admits((left.get(part) ?? [])[0].filler, value);
  for (const suspects of [...shared, ...shared]) {
    if (suspects.length === 0 || !suspects.every(isAdmitted)) continue;
    const [[part, value]] = suspects.toSorted(
      (a, b) => chanceOfAdmitting(a, chances) - chanceOfAdmitting(b, chances),
    );
    const rest = (left.get(part) ?? []).filter(({ filler }) => !admits(filler, value));
    if (rest.length > 0) left.set(part, rest);
  }
  return new Map(Array.from(left, ([part, [{ filler }]]) => [part, filler]));
}
