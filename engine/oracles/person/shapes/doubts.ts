import { admits, type Filler, matches, type Shape } from './filler.js';
import type { Fit } from './fit.js';
import { spellingOf } from './character-kinds.js';
import { type Part, partsOf, type Value } from './layout.js';
import type { Findings } from './search-layouts.js';
import { WordWriter } from './word-writer.js';

/** A language that the answers leave possible, beside the best one. */
export interface Rival {
  readonly chance: number;
  readonly shape: Shape;
  /** Set when it differs from the best only in one filler. */
  readonly swap?: readonly [Part, Filler];
  readonly isNear: boolean;
}

/** A word on which some rivals disagree with the best shape. */
export interface Probe {
  readonly text: string;
  readonly accepted: boolean;
  readonly against: readonly Rival[];
  /** How it was written, if it can be combined with another. */
  readonly values: readonly Value[];
}

const FILLERS_PROBED = 24;
/** A word of this length has to tell twice as much as a very short one. */
const TIRING_LENGTH = 30;
const MOST_LAYOUTS = 36;
const FAR_RIVALS = 6;
const WORDS_PER_RIVAL = 2;
/** The priors are rough, so the odds against another layout are taken with salt. */
const LAYOUT_SALT = 0.8;
/** No rewrite is ever out of the question, however long the examples that do without it. */
const MOST_NEAR_BITS = 9;

/** Where the best shape may be wrong, and the words that would show it. */
export class Doubts {
  readonly rivals: Rival[] = [];
  readonly probes: Probe[] = [];
  readonly #best: Fit;
  readonly #writer: WordWriter;
  readonly #layouts: Rival[];

  constructor(
    { best, near, far }: Findings,
    private readonly isOpen: (text: string) => boolean,
  ) {
    this.#best = best;
    this.#writer = new WordWriter(best);
    const fits = [...near, ...far.slice(0, FAR_RIVALS)];
    const rivals = fits.map((fit) => ({
      chance: chanceOf(fit, best, near.includes(fit)),
      shape: fit,
      isNear: near.includes(fit),
    }));
    this.#layouts = rivals
      .filter(({ chance }) => chance > 1e-3)
      .sort((a, b) => b.chance - a.chance)
      .slice(0, MOST_LAYOUTS);
    this.rivals.push(...this.#layouts);
    for (const part of partsOf(best.layout)) this.#doubtPart(part);
    const known = new Set(this.probes.map(({ text }) => text));
    for (const fit of fits.filter((_, at) => this.#layouts.includes(rivals[at]))) {
      for (const text of this.#differences(fit)) {
        if (!known.has(text)) this.probes.push(this.#probe(text, [], []));
        known.add(text);
      }
    }
  }

  /**
   * The open word that settles most of the doubt that is left, which then counts as settled. An accepted word
   * vouches for all its parts at once, so several small doubts share one.
   */
  take(settled: Set<Rival>, accepted?: boolean): { text: string; chance: number } | undefined {
    const weigh = ({ against }: Probe): number =>
      against.reduce((sum, rival) => sum + (settled.has(rival) ? 0 : rival.chance), 0);
    const pick = (probes: readonly Probe[]): Probe | undefined => {
      let [top, most] = [undefined as Probe | undefined, 0];
      for (const probe of probes) {
        const weight = weigh(probe);
        const telling = accepted === undefined ? Math.min(weight, Math.max(1 - weight, 0.3)) : weight;
        const worth = telling / (1 + probe.text.length / TIRING_LENGTH);
        if (worth > most + 1e-9) [top, most] = [probe, worth];
      }
      return top;
    };
    const open = this.probes.filter((probe) => probe.accepted === (accepted ?? probe.accepted));
    const first = pick(open);
    if (!first) return undefined;
    let { text, values } = first;
    let chance = 0;
    for (let next: Probe | undefined = first; ;) {
      chance += weigh(next);
      for (const rival of next.against) settled.add(rival);
      if (!first.accepted || first.values.length === 0) break;
      const isFree = ({ values: [value] }: Probe): boolean => values.every(([part]) => part !== value[0]);
      next = pick(
        open.filter(
          (probe) =>
            probe.accepted && probe.values.length > 0 && isFree(probe) && chance + weigh(probe) < 0.5,
        ),
      );
      const joined = next && this.#writer.write([...values, ...next.values]);
      if (
        !next ||
        joined === undefined ||
        joined === text ||
        !this.#shows(joined, [...values, ...next.values])
      )
        break;
      [text, values] = [joined, [...values, ...next.values]];
    }
    return { text, chance };
  }

  /** Whether the rival only adds words to the best shape, or only takes some away, as far as the probes show. */
  effectOf(rival: Rival): 'wider' | 'narrower' | undefined {
    const sides = new Set(
      this.probes.filter(({ against }) => against.includes(rival)).map(({ accepted }) => accepted),
    );
    if (sides.size !== 1) return undefined;
    return sides.has(true) ? 'narrower' : 'wider';
  }

  /** Whether the word is open and accepted, and none of its values was lost to another. */
  #shows(text: string, values: readonly Value[]): boolean {
    const isLost = (_: Value, at: number): boolean => this.#writer.write(values.toSpliced(at, 1)) === text;
    return this.isOpen(text) && matches(this.#best, spellingOf(text)) && !values.some(isLost);
  }

  #doubtPart(part: Part): void {
    const { layout, fillers, chances } = this.#best;
    const own = fillers.get(part);
    const others = (chances.get(part) ?? []).filter(({ filler }) => filler !== own);
    const rivals = others.map(({ filler, chance }) => ({
      chance,
      shape: { layout, fillers: new Map(fillers).set(part, filler) },
      swap: [part, filler] as const,
      isNear: true,
    }));
    this.rivals.push(...rivals);
    const probed = [...(own ? [own] : []), ...others.slice(0, FILLERS_PROBED).map(({ filler }) => filler)];
    const splits = new Set<string>();
    for (const value of this.#writer.edges(part, probed)) {
      const isAdmitted = !own || admits(own, value);
      const differing = rivals.map(({ swap }) => admits(swap[1], value) !== isAdmitted);
      const split = `${isAdmitted}${differing.map(Number).join('')}`;
      if (own && splits.has(split)) continue;
      const text = this.#writer.write([[part, value]]);
      if (!this.isOpen(text)) continue;
      splits.add(split);
      const probe = this.#probe(
        text,
        rivals.filter((_, at) => differing[at]),
        [[part, value]],
      );
      if (probe.accepted === isAdmitted) this.probes.push(probe);
    }
  }

  #differences(fit: Fit): string[] {
    const old = partsOf(this.#best.layout);
    const found: string[] = [];
    for (const text of new WordWriter(fit).variations(
      [...partsOf(fit.layout)].filter((part) => !old.has(part)),
    )) {
      const word = spellingOf(text);
      if (!matches(this.#best, word) && matches(fit, word) && this.isOpen(text)) found.push(text);
      if (found.length === WORDS_PER_RIVAL) break;
    }
    return found;
  }

  #probe(text: string, swaps: readonly Rival[], values: readonly Value[]): Probe {
    const word = spellingOf(text);
    const accepted = matches(this.#best, word);
    const layouts = this.#layouts.filter(({ shape }) => matches(shape, word) !== accepted);
    return { text, accepted, against: [...swaps, ...layouts], values };
  }
}

function chanceOf(fit: Fit, best: Fit, isNear: boolean): number {
  const bits = fit.bits - best.bits;
  const salted = isNear && bits < 2 * MOST_NEAR_BITS ? Math.min(bits, MOST_NEAR_BITS) : bits;
  return 1 / (1 + 2 ** (LAYOUT_SALT * salted));
}
