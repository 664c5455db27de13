import { type Budget, STEPS_TO_STORE } from '../budget.js';
import type { BinaryGrammar } from '../inclusion/grammar.js';
import type { Letters } from './word.js';

interface Derivation {
  readonly length: number;
  readonly letter?: number | undefined;
  readonly parts: readonly Derivation[];
}

/** A shortest word of the grammar that has more than `limit` letters. */
export function derivedBeyond(grammar: BinaryGrammar, limit: number, budget: Budget): Letters | null {
  // For each variable, a word of each length up to the limit, and at `limit + 1` the shortest beyond it.
  const known = Array.from({ length: grammar.variables }, () => new Map<number, Derivation>());
  const fresh: [variable: number, word: Derivation][] = [];
  const offer = (head: number, length: number, make: () => Derivation): void => {
    const key = Math.min(length, limit + 1);
    if ((known[head].get(key)?.length ?? Infinity) <= length) return;
    budget.spend(8 * STEPS_TO_STORE);
    const word = make();
    known[head].set(key, word);
    fresh.push([head, word]);
  };
  const uses = known.map((): BinaryGrammar['joins'][number][] => []);
  for (const join of grammar.joins)
    for (const part of new Set([join[1], join[2] ?? join[1]])) uses[part].push(join);

  for (const [head, letter] of grammar.leaves) {
    const length = letter === undefined ? 0 : 1;
    offer(head, length, () => ({ length, letter, parts: [] }));
  }
  for (const [variable, word] of fresh) {
    for (const [head, first, second] of uses[variable]) {
      if (second === undefined) {
        offer(head, word.length, () => word);
        continue;
      }
      const others = [...known[variable === first ? second : first].values()];
      budget.spend(4 * others.length);
      for (const other of others) {
        const length = word.length + other.length;
        offer(head, length, () => ({ length, parts: variable === first ? [word, other] : [other, word] }));
      }
    }
  }
  const found = known[0].get(limit + 1);
  return found ? spellOut(found, budget) : null;
}

function spellOut(whole: Derivation, budget: Budget): Letters {
  budget.spend(8 * STEPS_TO_STORE * whole.length);
  const letters: number[] = [];
  const pending = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.letter !== undefined) letters.push(next.letter);
    pending.push(...next.parts.filter(({ length }) => length > 0).reverse());
  }
  return letters;
}
