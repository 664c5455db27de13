import type { Random } from '../../automata/random.js';
import type { Letters } from '../../automata/word.js';
import type { Suite } from './suite.js';
import type { Walks } from './walks.js';

const LONGEST_RANDOM_WORD = 64;
const MOST_REPEATS = 80;

/** How often each kind of probe is drawn. */
const SHARES = { walk: 2, identify: 4, edit: 4, detour: 8, rename: 1, pump: 1, noise: 1 };

type Kind = keyof typeof SHARES;

const KINDS = Object.entries(SHARES).flatMap(([kind, share]) => Array<Kind>(share).fill(kind as Kind));

export function randomWord(width: number, length: number, random: Random): Letters {
  return Array.from({ length }, () => random.below(width));
}

/** Makes random words, nearly all close to the language: in a sparse one, other words tell nothing. */
export class Prober {
  readonly #width: number;

  constructor(
    private readonly walks: Walks,
    private readonly suite: Suite,
    private readonly random: Random,
  ) {
    this.#width = walks.nfa.alphabet.length;
  }

  /** Endless, and of every kind. */
  *mixed(): Generator<Letters> {
    const { random, walks } = this;
    while (this.#width > 0) {
      yield walks.live.length === 0 ? this.noise() : this[random.pick(KINDS)](random.pick(walks.live));
    }
  }

  /**
   * Accepted words with two neighbouring symbols replaced, in every way that leaves the model at the first.
   * No single edit leads from the years 20xx to 19xx.
   */
  *pairs(): Generator<Letters> {
    const letters = [...this.walks.nfa.alphabet.keys()];
    const exits = this.walks.live.flatMap((state) => {
      const allowed = new Set(this.walks.edges(state).flatMap((edge) => edge.letters));
      return letters.filter((letter) => !allowed.has(letter)).map((letter) => ({ state, letter }));
    });
    for (const offset of letters) {
      for (const { state, letter } of exits) {
        yield this.#splice(state, [letter, (letter + offset) % this.#width], this.#wander(state, 2));
      }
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

  /** An accepted word with one symbol put in, replaced or left out. */
  private edit(state: number): Letters {
    if (this.#oneIn(8)) return this.#splice(state, [], this.#wander(state, 1));
    return this.#splice(state, [this.#letter()], this.#wander(state, this.random.below(2)));
  }

  /** Leaves the model for a few symbols, then ends or rejoins it: the shape of an optional part. */
  private detour(state: number): Letters {
    const { random, walks } = this;
    const familiar = this.walk(state);
    const infix = [this.#letter()];
    while (!this.#oneIn(3)) {
      if (this.#oneIn(3)) infix.push(infix[infix.length - 1]);
      else infix.push(familiar.length > 0 && this.#oneIn(2) ? random.pick(familiar) : this.#letter());
    }
    if (this.#oneIn(2)) return this.#splice(state, infix.slice(0, 1), random.pick(walks.live));
    if (this.#oneIn(2)) return [...walks.randomPrefix(state, random), ...infix];
    return this.#splice(state, infix, this.#wander(state, random.below(4)));
  }

  /** An accepted word with one symbol replaced throughout, as another separator would be. */
  private rename(state: number): Letters {
    const word = this.walk(state);
    const [from, to] = [this.random.pick(word), this.#letter()];
    return word.map((letter) => (letter === from ? to : letter));
  }

  /** An accepted word with a piece repeated. It finds limits on length. */
  private pump(state: number): Letters {
    const prefix = this.walks.randomPrefix(state, this.random);
    const piece = prefix.slice(-this.#spread(8));
    const repeats = Array.from(
      { length: this.#spread(MOST_REPEATS / Math.max(1, piece.length)) },
      () => piece,
    );
    return [...prefix, ...repeats.flat(), ...this.walks.randomSuffix(state, this.random)];
  }

  /** Any word at all. */
  private noise(): Letters {
    return randomWord(this.#width, this.#spread(LONGEST_RANDOM_WORD), this.random);
  }

  #splice(from: number, infix: Letters, to: number): Letters {
    return [
      ...this.walks.randomPrefix(from, this.random),
      ...infix,
      ...this.walks.randomSuffix(to, this.random),
    ];
  }

  #wander(state: number, steps: number): number {
    const edges = this.walks.edges(state);
    return steps === 0 || edges.length === 0
      ? state
      : this.#wander(this.random.pick(edges).target, steps - 1);
  }

  #letter(): number {
    return this.random.below(this.#width);
  }

  #oneIn(cases: number): boolean {
    return this.random.below(cases) === 0;
  }

  /** From 1 to `most`, with each doubling equally likely. */
  #spread(most: number): number {
    return Math.floor((most + 1) ** this.random.fraction());
  }
}
