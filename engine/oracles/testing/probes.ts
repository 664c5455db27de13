import { hasBit } from '../../../automata/bitset.js';
import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Ground } from './ground.js';
import { LONGEST_PUMP } from './pumps.js';
import type { Suite } from './suite.js';
import type { Symbols } from './symbol-groups.js';
import type { Walks } from './walks.js';

const LONGEST_RANDOM_WORD = 64;
const LONGEST_GROUP = 6;

/** How often each kind of probe is drawn. */
const SHARES = { walk: 2, identify: 3, edit: 3, jump: 5, detour: 3, group: 3, rename: 2, pump: 2, noise: 1 };

type Kind = keyof typeof SHARES;

const KINDS = Object.entries(SHARES).flatMap(([kind, share]) => Array<Kind>(share).fill(kind as Kind));

export function randomWord(width: number, length: number, random: Random): Letters {
  return Array.from({ length }, () => random.below(width));
}

/** Endless random words, nearly all close to the language: in a sparse one, other words tell nothing. */
export function probes({ walks, symbols, specimen, random }: Ground): Iterable<Letters> {
  return new Prober(walks, symbols, specimen.suite, random).mixed();
}

class Prober {
  readonly #width: number;
  /** The states where words begin or end, which is where most optional parts go. */
  readonly #ends: readonly number[];

  constructor(
    private readonly walks: Walks,
    private readonly symbols: Symbols,
    private readonly suite: Suite,
    private readonly random: Random,
  ) {
    const { alphabet, initial, accepting } = walks.nfa;
    this.#width = alphabet.length;
    this.#ends = walks.live.filter((state) => hasBit(initial, state) || hasBit(accepting, state));
  }

  *mixed(): Generator<Letters> {
    const { random, walks } = this;
    while (this.#width > 0) {
      yield walks.live.length === 0 ? this.noise() : this[random.pick(KINDS)](random.pick(walks.live));
    }
  }

  /** An accepted word. It finds what the model allows and the system does not. */
  private walk(state: number): Letters {
    return this.#splice(state, [], state);
  }

  /** Any way to the state, then a suffix that tells it from others. It finds states that were taken for one. */
  private identify(state: number): Letters {
    return [
      ...this.walks.randomPrefix(state, this.random),
      ...this.random.pick(this.suite.identifiers(state)),
    ];
  }

  /** An accepted word with one symbol put in or replaced, or a few left out. */
  private edit(state: number): Letters {
    if (this.#oneIn(5)) return this.#splice(state, [], this.#wander(state, this.#spread(6)));
    return this.#splice(state, [this.#foreign(state)], this.#wander(state, this.random.below(2)));
  }

  /** One foreign symbol that leads to any other state: a missing transition. */
  private jump(state: number): Letters {
    const from = this.#orEnd(state);
    const { random, walks } = this;
    const to = random.pick(walks.live);
    const ending = this.#oneIn(2) ? walks.shortestSuffix(to) : walks.randomSuffix(to, random);
    return [...walks.randomPrefix(from, random), this.#foreign(from), ...ending];
  }

  /** A few arbitrary symbols, such as a unit or a keyword. */
  private detour(state: number): Letters {
    const from = this.#orEnd(state);
    const rest = Array.from({ length: this.#spread(3) }, () => this.symbols.any(this.random));
    return this.#rejoin(from, [this.#foreign(from), ...rest]);
  }

  /** A foreign symbol and a run of a familiar one, in either order, such as `.00` or `1-`. */
  private group(state: number): Letters {
    const from = this.#orEnd(state);
    const familiar = this.walk(state);
    const filler = familiar.length > 0 ? this.random.pick(familiar) : this.#foreign(from);
    const run = Array<number>(this.#spread(LONGEST_GROUP)).fill(filler);
    return this.#rejoin(
      from,
      this.#oneIn(5) ? [...run, this.symbols.any(this.random)] : [this.#foreign(from), ...run],
    );
  }

  /** An accepted word with a symbol replaced throughout, as another separator would be, or with some left out. */
  private rename(state: number): Letters {
    const word = this.walk(state);
    if (this.#oneIn(2)) {
      const [from, to] = [this.random.pick(word), this.symbols.any(this.random)];
      return word.map((letter) => (letter === from ? to : letter));
    }
    const kinds = this.symbols.kinds.filter((kind) => kind.some((letter) => word.includes(letter)));
    const dropped = kinds.filter(() => this.#oneIn(2)).flat();
    return word.filter((letter) => !dropped.includes(letter));
  }

  /** An accepted word with a piece repeated. It finds limits on length. */
  private pump(state: number): Letters {
    const prefix = this.walks.randomPrefix(state, this.random);
    const piece = prefix.slice(-this.#spread(8));
    const repeats = Array.from(
      { length: this.#spread(LONGEST_PUMP / Math.max(1, piece.length)) },
      () => piece,
    );
    return [...prefix, ...repeats.flat(), ...this.walks.randomSuffix(state, this.random)];
  }

  /** Any word at all. */
  private noise(): Letters {
    return randomWord(this.#width, this.#spread(LONGEST_RANDOM_WORD), this.random);
  }

  /** After the infix the word ends, or goes on from the same state or from one a little further. */
  #rejoin(state: number, infix: Letters): Letters {
    if (this.#oneIn(4)) return [...this.walks.randomPrefix(state, this.random), ...infix];
    return this.#splice(state, infix, this.#wander(state, this.#spread(4) - 1));
  }

  #splice(from: number, infix: Letters, to: number): Letters {
    return this.walks.splice(from, infix, to, this.random);
  }

  #wander(state: number, steps: number): number {
    return this.walks.wander(state, steps, this.random);
  }

  #orEnd(state: number): number {
    return this.#oneIn(3) ? this.random.pick(this.#ends) : state;
  }

  #foreign(state: number): number {
    return this.symbols.foreign(state, this.random);
  }

  #oneIn(cases: number): boolean {
    return this.random.below(cases) === 0;
  }

  /** From 1 to `most`, with each doubling equally likely. */
  #spread(most: number): number {
    return Math.floor((most + 1) ** this.random.fraction());
  }
}
