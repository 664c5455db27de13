import { STEPS_TO_STORE } from '../budget.js';
import type { Context, ContextOrder } from '../quasiorders/grammar-context.js';
import type { Letters } from '../words/word.js';
import type { BinaryGrammar } from './grammar.js';

/** A few rules can make the shortest word astronomically long. */
const MAX_WORD_LENGTH = 1_000_000;

/** A word, as a letter or as two words in a row. */
interface Phrase {
  readonly length: number;
  readonly context: Context;
  readonly parts: readonly (Phrase | number)[];
}

/** Finds the context of two phrases in a row. */
type Concatenation = (order: ContextOrder, first: Phrase, second: Phrase) => Context;

/** CFGIncS never looks at a word. */
export const byStates: Concatenation = (order, first, second) => order.compose(first.context, second.context);

/** CFGIncW works with the words themselves. */
export const byWords: Concatenation = (order, first, second) =>
  lettersOf(second, order).reduce((context, letter) => order.next(context, letter), first.context);

/**
 * A shortest word that the grammar generates and the order rejects. This is the least fixpoint of the rules,
 * keeping for each variable only the words that are not above a word already kept, shortest first.
 */
export function grammarWitness(
  grammar: BinaryGrammar,
  order: ContextOrder,
  concatenate: Concatenation,
): Letters | null {
  const kept = Array.from({ length: grammar.variables }, (): Phrase[] => []);
  const uses = joinsByPart(grammar);
  const agenda = new Agenda(order);
  const join = (head: number, first: Phrase, second: Phrase): void =>
    agenda.offer(head, {
      length: first.length + second.length,
      context: concatenate(order, first, second),
      parts: [first, second],
    });

  for (const [head, letter] of grammar.leaves) {
    if (letter === undefined) agenda.offer(head, { length: 0, context: order.start, parts: [] });
    else agenda.offer(head, { length: 1, context: order.next(order.start, letter), parts: [letter] });
  }
  for (const { variable, phrase } of agenda.shortestFirst()) {
    if (variable === 0 && !order.accepted(phrase.context)) return lettersOf(phrase, order);
    if (kept[variable].some((old) => order.below(old.context, phrase.context))) continue;
    kept[variable].push(phrase);
    for (const [head, first, second] of uses[variable]) {
      if (second === undefined) agenda.offer(head, phrase);
      else if (first === variable) for (const other of kept[second]) join(head, phrase, other);
      if (second === variable) for (const other of kept[first]) join(head, other, phrase);
    }
  }
  return null;
}

function joinsByPart({ variables, joins }: BinaryGrammar): BinaryGrammar['joins'][] {
  const uses = Array.from({ length: variables }, (): BinaryGrammar['joins'][number][] => []);
  for (const join of joins) {
    const [, first, second = first] = join;
    for (const part of new Set([first, second])) uses[part].push(join);
  }
  return uses;
}

function lettersOf(phrase: Phrase, { budget }: ContextOrder): Letters {
  if (phrase.length > MAX_WORD_LENGTH) budget.refuse(MAX_WORD_LENGTH, 'symbols in one word');
  const letters: number[] = [];
  const stack: (Phrase | number)[] = [phrase];
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    budget.spend(STEPS_TO_STORE);
    if (typeof part === 'number') letters.push(part);
    else if (part.length > 0) stack.push(...part.parts.toReversed());
  }
  return letters;
}

interface Candidate {
  readonly variable: number;
  readonly phrase: Phrase;
  readonly weight: number;
}

/** Words yet to be looked at. Of equally long ones the lightest go first, since they may displace the others. */
class Agenda {
  readonly #byLength = new Map<number, Candidate[]>();
  /** By variable and context. */
  readonly #shortestOffered = new Map<string, number>();

  constructor(readonly order: ContextOrder) {}

  offer(variable: number, phrase: Phrase): void {
    const { length, context } = phrase;
    const key = `${variable}:${context.join()}`;
    this.order.budget.spend(4 * (STEPS_TO_STORE + context.length));
    const shortest = this.#shortestOffered.get(key);
    if (shortest !== undefined && shortest <= length) return;
    this.#shortestOffered.set(key, length);
    this.order.budget.spend(STEPS_TO_STORE * (48 + 2 * context.length));
    const candidate = { variable, phrase, weight: this.order.weight(context) };
    if (!this.#byLength.get(length)?.push(candidate)) this.#byLength.set(length, [candidate]);
  }

  /** Also gives what is offered meanwhile. */
  *shortestFirst(): Generator<Candidate> {
    while (this.#byLength.size > 0) {
      this.order.budget.spend(4 * this.#byLength.size);
      const [length, candidates] = [...this.#byLength].reduce((a, b) => (b[0] < a[0] ? b : a));
      this.#byLength.delete(length);
      yield* candidates.sort((a, b) => a.weight - b.weight);
    }
  }
}
