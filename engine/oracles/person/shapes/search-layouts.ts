import { type Clue, type Fit, fitLayout, MISFIT_BITS } from './fit.js';
import { keyOf, type Layout, parse } from './layout.js';
import { foldsOf, rewritesOf } from './rewrites.js';
import { layoutsOf, stretchesOf } from './stretch.js';

const SEEDS = 2;
const OWN_READINGS = 3;
const BEAM = 3;
/** Bounds the time of a search, without making its outcome depend on the clock. */
const MAX_FITS = 300;
const MAX_CLIMBS = 4;
const MAX_REWRITES = 120;

export interface Findings {
  readonly best: Fit;
  /** Layouts one rewrite away from the best. */
  readonly near: readonly Fit[];
  /** Other layouts that read every accepted word. */
  readonly far: readonly Fit[];
}

/**
 * Starts from the layouts of a few accepted words, stretches them until they read all the others, and then
 * rewrites the best for as long as that makes it likelier. Needs an accepted word.
 */
export function searchLayouts(clues: readonly Clue[]): Findings {
  const fits = new Map<string, Fit>();
  const fitNew = (layouts: Iterable<Layout>): Fit[] =>
    Array.from(layouts).flatMap((layout) => {
      const key = keyOf(layout);
      if (fits.has(key)) return [];
      const fit = fitLayout(layout, clues);
      fits.set(key, fit);
      return fit;
    });
  const ranked = (): Fit[] =>
    [...fits.values()].sort(
      (a, b) => Math.sign(a.unread.length) - Math.sign(b.unread.length) || a.bits - b.bits,
    );

  const grow = (start: Fit[], width: number): void => {
    for (let level = start; level.length > 0 && fits.size < MAX_FITS;) {
      const open = level
        .filter(({ unread }) => unread.length > 0)
        .sort((a, b) => promiseOf(a) - promiseOf(b));
      const ended = Math.min(...level.map(({ unread, bits }) => (unread.length > 0 ? Infinity : bits)));
      level = open
        .filter((fit) => level === start || promiseOf(fit) < ended)
        .slice(0, width)
        .flatMap(({ layout, seen, unread: [clue] }) =>
          fitNew(
            [...stretchesOf(layout, clue), ...rewritesOf(layout, seen)].filter((each) => parse(each, clue)),
          ),
        );
    }
  };

  const accepted = clues.filter((clue) => clue.accepted);
  // The word with most parts is the best start, since the others only leave some out. Each of its readings grows
  // on its own, because a coarse one always looks better at first.
  const fullest = accepted.reduce((most, clue) => (turnsIn(clue) > turnsIn(most) ? clue : most));
  const own = layoutsOf(fullest);
  for (const seed of fitNew(own.slice(0, OWN_READINGS))) grow([seed], 1);
  const seeds = [...own, ...accepted.slice(0, SEEDS).flatMap(layoutsOf)];
  grow(fitNew([...seeds, ...seeds.flatMap((seed) => [...foldsOf(seed)])]), BEAM);

  let [best] = ranked();
  for (let climbs = 0; ; climbs++) {
    const near = [...rewritesOf(best.layout, best.seen)]
      .slice(0, MAX_REWRITES)
      .map((layout) => fitLayout(layout, clues))
      .filter(({ unread }) => unread.length <= best.unread.length);
    const better = near.reduce((least, fit) => (fit.bits < least.bits ? fit : least), best);
    if (better === best || climbs === MAX_CLIMBS) {
      const keys = new Set([best, ...near].map(({ layout }) => keyOf(layout)));
      return {
        best,
        near,
        far: ranked().filter((fit) => fit.unread.length === 0 && !keys.has(keyOf(fit.layout))),
      };
    }
    best = better;
    fits.set(keyOf(best.layout), best);
  }
}

/** One stretch often reads many more words, so words that are still unread count for little. */
function promiseOf({ bits, unread }: Fit): number {
  return bits - MISFIT_BITS * unread.length + 3 * Math.log2(unread.length);
}

function turnsIn({ kinds }: Clue): number {
  return kinds.filter((kind, at) => kind !== kinds[at - 1]).length;
}
