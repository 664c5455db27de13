import type { Budget } from '../../automata/budget.js';
import type { CharSet } from '../../automata/words/char-set.js';
import { writeSet, writeText } from './term-writer.js';

export type Shape =
  | { readonly kind: 'set'; readonly set: CharSet }
  /** A symbol that stays in one piece. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Term[] }
  | { readonly kind: 'repeat'; readonly body: Term; readonly min: number; readonly max: number };

/** A regex that is being built. Terms of equal shape are identical. */
export type Term = Shape & {
  readonly id: number;
  readonly source: string;
  readonly nullable: boolean;
  /** How deeply its source nests brackets. */
  readonly depth: number;
};

/** Makes terms exactly as asked. `Algebra` is what simplifies. */
export class Terms {
  readonly #known = new Map<string, Term>();

  constructor(readonly budget: Budget) {}

  make(shape: Shape): Term {
    const key = keyOf(shape);
    // A set such as `\p{L}` has a long key, but is one step to a reader.
    this.budget.spend(1 + (key.length >>> (shape.kind === 'set' ? 10 : 4)));
    let term = this.#known.get(key);
    if (term === undefined) {
      term = { ...shape, id: this.#known.size, ...describe(shape) };
      this.#known.set(key, term);
    }
    return term;
  }
}

function keyOf(shape: Shape): string {
  switch (shape.kind) {
    case 'set':
      return `[${shape.set.join()}`;
    case 'text':
      return `"${shape.text}`;
    case 'repeat':
      return `{${shape.body.id},${shape.min},${shape.max}`;
    default:
      return shape.kind[0] + shape.parts.map(({ id }) => id).join();
  }
}

function describe(shape: Shape): Pick<Term, 'source' | 'nullable' | 'depth'> {
  if (shape.kind === 'set') return { source: writeSet(shape.set), nullable: false, depth: 1 };
  if (shape.kind === 'text') return { source: writeText(shape.text), nullable: false, depth: 0 };
  if (shape.kind === 'repeat') {
    const { body, min, max } = shape;
    return {
      source: writeRepeat(body, min, max),
      nullable: min === 0 || body.nullable,
      depth: body.depth + (body.kind === 'set' || body.kind === 'choice' ? 0 : 1),
    };
  }
  const { kind, parts } = shape;
  const isNullable = ({ nullable }: Term): boolean => nullable;
  const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0);
  // Adding strings shares their text, where `join` would copy it.
  return kind === 'sequence'
    ? {
        source: parts.reduce((text, part) => text + asFactor(part), ''),
        nullable: parts.every(isNullable),
        depth,
      }
    : {
        source: parts.map(({ source }) => source).reduce((a, b) => `${a}|${b}`),
        nullable: parts.some(isNullable),
        depth: depth + 1,
      };
}

function asFactor({ kind, source }: Term): string {
  return kind === 'choice' ? `(${source})` : source;
}

function writeRepeat(body: Term, min: number, max: number): string {
  const atom = body.kind === 'set' ? body.source : `(${body.source})`;
  if (max === Infinity) return atom + (['*', '+'].at(min) ?? `{${min},}`);
  if (max === 1) return `${atom}?`;
  const counted = `${atom}{${min === max ? min : `${min},${max}`}}`;
  const once = asFactor(body);
  return min === max && once.length * min < counted.length ? once.repeat(min) : counted;
}
