import type { Budget } from '../../automata/budget.js';
import { subtract, union } from '../../automata/words/char-set.js';
import { type Term, Terms } from './terms.js';

/** A term seen as a repeat, as every term can be. */
interface Counted {
  readonly body: Term;
  readonly min: number;
  readonly max: number;
}

type End = 'first' | 'last';

/** The longest run of factors that is looked for twice in a row. */
const MAX_PERIOD = 12;

/** The operations of regexes, each of which gives a short term for its language. */
export class Algebra extends Terms {
  readonly empty = this.make({ kind: 'sequence', parts: [] });

  constructor(
    budget: Budget,
    /** By how many characters two options may grow when their common end is factored out. It may pay off later. */
    readonly slack: number,
  ) {
    super(budget);
  }

  sequence(terms: readonly Term[]): Term {
    const parts: Term[] = [];
    for (const factor of terms.flatMap(factorsOf)) {
      parts.push(factor);
      while (this.#joinLast(parts));
    }
    this.budget.spend(parts.length);
    return this.#plainSequence(parts);
  }

  /** At least one term is needed. */
  choice(terms: readonly Term[]): Term {
    const [first, ...others] = terms.map((term) => this.#optionsOf(term));
    const added = others.flat();
    // The options of one term have been tried against each other already.
    const options = first.filter((option) => option !== this.empty);
    for (const option of added) if (option !== this.empty) this.#addOption(options, option);
    if (options.length === 0) return this.empty;
    const optional = first.includes(this.empty) || added.includes(this.empty);
    const folded = optional && options.length === 2 ? this.#uniteOptional(options) : undefined;
    if (folded) return folded;
    const parts = options.sort((a, b) => a.source.length - b.source.length || a.id - b.id);
    const choice = parts.length === 1 ? parts[0] : this.make({ kind: 'choice', parts });
    return optional ? this.#repeat(choice, 0, 1) : choice;
  }

  star(term: Term): Term {
    const rounds = (part: Term): Term[] => {
      if (part.kind === 'repeat' && part.min <= 1) return rounds(part.body);
      const splits = part.kind === 'choice' || (part.kind === 'sequence' && part.nullable);
      return splits ? part.parts.flatMap(rounds) : [part];
    };
    return this.#repeat(this.choice([this.empty, ...rounds(term)]), 0, Infinity);
  }

  #repeat(body: Term, min: number, max: number): Term {
    if (max === 0 || body === this.empty) return this.empty;
    if (max === 1 && (min === 1 || body.nullable)) return body;
    if (body.kind === 'repeat' && (body.min <= 1 || min === max)) {
      return this.#repeat(body.body, body.min * min, body.max * max);
    }
    return this.make({ kind: 'repeat', body, min, max });
  }

  #plainSequence(parts: readonly Term[]): Term {
    return parts.length === 1 ? parts[0] : this.make({ kind: 'sequence', parts });
  }

  /** Joins the last factors into one repeat if it can: `a a*`, `a b (ab)*`, `(ab)* a b` and `a b a b`. */
  #joinLast(parts: Term[]): boolean {
    const count = parts.length;
    const replace = (length: number, { body, min, max }: Counted, more = { min: 1, max: 1 }): true => {
      parts.splice(-length, length, this.#repeat(body, min + more.min, max + more.max));
      return true;
    };
    const standsAt = (at: number, run: readonly Term[]): boolean =>
      run.every((part, i) => parts[at + i] === part);
    if (count < 2) return false;
    const [before, last] = [counted(parts[count - 2]), counted(parts[count - 1])];
    if (before.body === last.body) return replace(2, before, last);
    const run = factorsOf(last.body);
    if (standsAt(count - 1 - run.length, run)) return replace(run.length + 1, last);
    for (let period = 2; period < count && period <= MAX_PERIOD; period++) {
      const earlier = parts[count - 1 - period];
      if (earlier.kind === 'repeat' && factorsOf(earlier.body).length === period) {
        if (standsAt(count - period, factorsOf(earlier.body))) return replace(period + 1, earlier);
      }
      if (earlier === parts[count - 1] && standsAt(count - 2 * period, parts.slice(-period))) {
        return replace(2 * period, counted(this.#plainSequence(parts.slice(-period))));
      }
    }
    return false;
  }

  #optionsOf(term: Term): readonly Term[] {
    if (term.kind === 'repeat' && term.max === 1) return [this.empty, ...this.#optionsOf(term.body)];
    return term.kind === 'choice' ? term.parts : [term];
  }

  #addOption(options: Term[], option: Term): void {
    this.budget.spend(1 + (options.length >>> 2));
    if (options.includes(option)) return;
    for (const [i, other] of options.entries()) {
      const both = this.#unite(other, option);
      if (both === undefined) continue;
      options.splice(i, 1);
      this.#addOption(options, both);
      return;
    }
    options.push(option);
  }

  /** `(x|x?y)?` is `x?y?`, which shows once `x` is seen as `x?`. */
  #uniteOptional(options: readonly Term[]): Term | undefined {
    for (const [short, long] of [options, options.toReversed()]) {
      const both = this.#unite(this.#repeat(short, 0, 1), long);
      const apart = short.source.length + long.source.length + '(|)'.length;
      if (both && both.source.length < apart) return this.#repeat(both, 0, 1);
    }
    return undefined;
  }

  /** One term for two options, if there is a short one. */
  #unite(left: Term, right: Term): Term | undefined {
    if (left.kind === 'set' && right.kind === 'set') {
      return this.make({ kind: 'set', set: union([left.set, right.set]) });
    }
    if (covers(left, right)) return left;
    if (covers(right, left)) return right;
    const [a, b] = [counted(left), counted(right)];
    if (a.body === b.body && a.min <= b.max + 1 && b.min <= a.max + 1) {
      return this.#repeat(a.body, Math.min(a.min, b.min), Math.max(a.max, b.max));
    }
    const apart = left.source.length + right.source.length + 1 + this.slack;
    for (const end of ['first', 'last'] as const) {
      const factored = this.#factorOut(left, right, end);
      if (factored !== undefined && factored.source.length <= apart) return factored;
    }
    return undefined;
  }

  /** `ab|ac` as `a(b|c)`, or the same at the other end. */
  #factorOut(left: Term, right: Term, end: End): Term | undefined {
    const inward = (parts: readonly Term[]): Term[] => (end === 'first' ? [...parts] : parts.toReversed());
    const outermost = (term: Term): Term | undefined => factorsOf(term).at(end === 'first' ? 0 : -1);
    const [leftEnd, rightEnd] = [outermost(left), outermost(right)];
    if (!leftEnd || !rightEnd || counted(leftEnd).body !== counted(rightEnd).body) return undefined;

    const sides = [left, right].map((term) => inward(factorsOf(term)));
    let same = 0;
    while (same < sides[0].length && sides[0][same] === sides[1][same]) same++;
    const common = sides[0].slice(0, same);
    const rests = sides.map((side) => side.slice(same));
    if (same === 0) {
      const ends = [counted(leftEnd), counted(rightEnd)];
      const shared = Math.min(ends[0].min, ends[1].min);
      if (shared === 0) return undefined;
      common.push(this.#repeat(ends[0].body, shared, shared));
      ends.forEach(({ body, min, max }, i) => (rests[i][0] = this.#repeat(body, min - shared, max - shared)));
    }
    return this.sequence(inward([...common, this.choice(rests.map((rest) => this.sequence(inward(rest))))]));
  }
}

function factorsOf(term: Term): readonly Term[] {
  return term.kind === 'sequence' ? term.parts : [term];
}

function counted(term: Term): Counted {
  return term.kind === 'repeat' ? term : { body: term, min: 1, max: 1 };
}

/** Whether it is plain to see that `wide` matches all that `narrow` does. */
function covers(wide: Term, narrow: Term): boolean {
  const [outer, inner] = [counted(wide), counted(narrow)];
  if (outer.body.kind !== 'set' || inner.body.kind !== 'set') return wide === narrow;
  return (
    outer.min <= inner.min && inner.max <= outer.max && subtract(inner.body.set, outer.body.set).length === 0
  );
}
