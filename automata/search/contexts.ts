import { LimitError } from '../errors.js';
import { type LineDfa, TABLE_STATES } from './line-dfa.js';
import { FIRST_RULE, NEWLINE, type Slp, symbolCount, textLengths } from './slp.js';

/** A symbol that generates more bytes is long. This bounds both the recursion and the cost of a miss in the cache. */
const MAX_SHORT = 1024;
/** How many pairs are cached for each short symbol. A power of two. */
const WAYS = 4;
const MAX_LONG_PAIRS = 8_000_000;

interface Reached {
  readonly state: number;
  readonly length: number;
}

/**
 * The thesis's ctx(X): the pairs of states that the text of X connects, with ctx(X) = ctx(α) ∘ ctx(β). A pair is
 * worked out only when the search comes to it. Where X has a newline, only the text before the first one counts.
 *
 * Short symbols are read by states of the DFA, at one look-up each. Long ones are read by each state of the NFA
 * alone, so that the work stays polynomial in the grammar and the NFA, however large the text and the DFA.
 */
export class Contexts {
  /** How many characters the last `post` read, if the DFA counts them. */
  length = 0;

  readonly #rules: Int32Array;
  readonly #textLengths: Float64Array;
  /** Some pairs of each short symbol X, as `from << 16 | to` at `WAYS * X + from % WAYS`. */
  readonly #short: Int32Array;
  readonly #shortLengths: Uint16Array;
  readonly #long = new Map<number, Reached>();

  constructor(
    slp: Slp,
    readonly dfa: LineDfa,
    /** Which symbols have a newline. */
    readonly N: Uint8Array,
  ) {
    this.#rules = slp.rules;
    this.#textLengths = textLengths(slp);
    this.#short = new Int32Array(WAYS * symbolCount(slp));
    this.#shortLengths = new Uint16Array(dfa.countsLength ? this.#short.length : 0);
  }

  /** The state that X leads to. */
  post(state: number, X: number): number {
    if (state <= this.dfa.lastSettled) {
      this.length = 0;
      return state;
    }
    const slot = WAYS * X + (state & (WAYS - 1));
    const pair = this.#short[slot];
    if (pair >> 16 !== state) return this.#compose(state, X, slot);
    if (this.dfa.countsLength) this.length = this.#shortLengths[slot];
    return pair & 0xffff;
  }

  /** For when the DFA has renumbered its states. */
  clear(): void {
    this.#short.fill(0);
    this.#long.clear();
  }

  #compose(state: number, X: number, slot: number): number {
    let target: number;
    if (X < FIRST_RULE) {
      const move = X === NEWLINE ? 4 * state : this.dfa.move(state, X);
      target = move >> 2;
      this.length = move & 3;
    } else if (this.#textLengths[X] > MAX_SHORT) {
      return this.#composeLong(state, X);
    } else {
      const α = this.#rules[2 * X];
      target = this.post(state, α);
      if (this.N[α] === 0) {
        const before = this.length;
        target = this.post(target, this.#rules[2 * X + 1]);
        this.length += before;
      }
    }
    if (state < TABLE_STATES && target < TABLE_STATES) {
      this.#short[slot] = (state << 16) | target;
      if (this.dfa.countsLength) this.#shortLengths[slot] = this.length;
    }
    return target;
  }

  /** With a stack of its own, since a grammar may be a million rules deep. */
  #composeLong(state: number, X: number): number {
    const goals: (readonly [state: number, X: number])[] = [];
    const keyOf = (from: number, Y: number): number => from * this.N.length + Y;
    const known = (from: number, Y: number): Reached | undefined => {
      if (from <= this.dfa.lastSettled || this.#textLengths[Y] <= MAX_SHORT) {
        return { state: this.post(from, Y), length: this.dfa.countsLength ? this.length : 0 };
      }
      const reached = this.#long.get(keyOf(from, Y));
      if (!reached) goals.push([from, Y]);
      return reached;
    };
    for (;;) {
      const answer = known(state, X);
      if (answer) {
        this.length = answer.length;
        return answer.state;
      }
      while (goals.length > 0) {
        const [from, Y] = goals[goals.length - 1];
        const reached = this.#fromParts(from, Y, known);
        if (!reached) continue;
        goals.pop();
        if (this.#long.set(keyOf(from, Y), reached).size > MAX_LONG_PAIRS) {
          throw new LimitError('the grammar has too many long rules for this automaton; unpack it first');
        }
      }
    }
  }

  #fromParts(
    state: number,
    X: number,
    known: (state: number, X: number) => Reached | undefined,
  ): Reached | undefined {
    const singles = this.dfa.split(state);
    if (singles.length > 1) {
      const rows = singles.map((single) => known(single, X));
      if (!rows.every((row) => row !== undefined)) return undefined;
      const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
      return { state: this.dfa.join(rows.map((row) => row.state)), length };
    }
    const [α, β] = [this.#rules[2 * X], this.#rules[2 * X + 1]];
    const middle = known(state, α);
    if (!middle || this.N[α] === 1) return middle;
    const end = known(middle.state, β);
    return end && { state: end.state, length: middle.length + end.length };
  }
}
