import type { Model } from '../../automata/nfa/model.js';
import type { Subject } from './packages.js';

// The judge reads a model's JSON and runs none of Residua's code.

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const CHARACTERS = [...ASCII, ...Array.from('\t\n\r\u00a0\u00e9\u0436\u0663\u212a\u4e2d\uff11\uff41')];
const [MUTANTS, WALKS] = [40_000, 10_000];

class Dice {
  #state = 1;

  below(bound: number): number {
    this.#state = (Math.imul(this.#state, 1103515245) + 12345) >>> 0;
    return Math.floor(((this.#state >>> 8) / 2 ** 24) * bound);
  }

  pick<T>(list: readonly T[]): T {
    return list[this.below(list.length)];
  }
}

interface Subset {
  readonly states: readonly number[];
  readonly next: Map<string, Subset>;
}

/** Runs a model on text, through its `classes` and `maxLength`, and walks it at random. */
class Runner {
  readonly #classes: [name: string, members: RegExp][];
  readonly #moves: Map<string, number[]>[];
  readonly #subsets = new Map<string, Subset>();
  /** Characters are grouped by target, so that a lone dot is taken as often as a class of 62. */
  readonly #edges: [target: number, characters: string[]][][];

  constructor(private readonly model: Model) {
    this.#classes = Object.entries(model.classes ?? {}).map(([name, set]) => [
      name,
      new RegExp(`^${set}$`, 'u'),
    ]);
    this.#moves = Array.from({ length: model.states }, () => new Map<string, number[]>());
    for (const [from, symbol, to] of model.transitions) {
      this.#moves[from].set(symbol, [...(this.#moves[from].get(symbol) ?? []), to]);
    }
    const symbols = CHARACTERS.map((character) => this.#symbolOf(character));
    this.#edges = this.#moves.map((moves) => {
      const byTarget = new Map<number, string[]>();
      for (const [symbol, targets] of moves) {
        const members = CHARACTERS.filter((_, index) => symbols[index] === symbol);
        if (members.length > 0)
          for (const to of targets) byTarget.set(to, [...(byTarget.get(to) ?? []), ...members]);
      }
      return [...byTarget];
    });
  }

  accepts(text: string): boolean {
    const { initial, accepting, maxLength = Infinity } = this.model;
    const characters = Array.from(text);
    const { states } = characters.reduce(
      (subset, character) => this.#step(subset, character),
      this.#subset(initial),
    );
    return characters.length <= maxLength && states.some((state) => accepting.includes(state));
  }

  walk(dice: Dice): string {
    const { initial, accepting } = this.model;
    let [state, text] = [dice.pick(initial), ''];
    while (initial.length > 0 && text.length < 300 && this.#edges[state].length > 0) {
      if (accepting.includes(state) && dice.below(6) === 0) break;
      const [target, characters] = dice.pick(this.#edges[state]);
      [state, text] = [target, text + dice.pick(characters)];
    }
    return text;
  }

  #symbolOf(character: string): string {
    return this.#classes.find(([, members]) => members.test(character))?.[0] ?? character;
  }

  #step({ states, next }: Subset, character: string): Subset {
    const subset =
      next.get(character) ??
      this.#subset(states.flatMap((state) => this.#moves[state].get(this.#symbolOf(character)) ?? []));
    next.set(character, subset);
    return subset;
  }

  #subset(members: readonly number[]): Subset {
    const states = [...new Set(members)].sort((left, right) => left - right);
    const subset = this.#subsets.get(states.join()) ?? { states, next: new Map() };
    this.#subsets.set(states.join(), subset);
    return subset;
  }
}

const sortOf = (character: string): number =>
  [/\d/, /[a-z]/, /[A-Z]/].findIndex((sort) => sort.test(character));
const KIN = new Map(
  CHARACTERS.map((each) => [each, CHARACTERS.filter((other) => sortOf(other) === sortOf(each))]),
);

function edited(word: string, corpus: readonly string[], dice: Dice): string {
  const from = dice.below(word.length + 1);
  const to = Math.min(word.length, from + 1 + dice.below(6));
  const other = dice.pick(corpus);
  const cut = dice.below(other.length + 1);
  const put = (text: string, onward: number): string => word.slice(0, from) + text + word.slice(onward);
  const alike = (): string => put(dice.pick(KIN.get(word.charAt(from)) ?? CHARACTERS), from + 1);
  return dice.pick([
    () => put(dice.pick(CHARACTERS), from),
    () => put(dice.pick(CHARACTERS), from + 1),
    alike,
    alike,
    () => put('', from + 1),
    () => put('', to),
    () => put(word.slice(from, to).repeat(1 + dice.below(3)), from),
    () => put(other.slice(cut), word.length),
    () => put(other.slice(cut, cut + 1 + dice.below(5)), from),
    () => word.slice(0, from),
    () =>
      dice.below(8) > 0 ? word + dice.pick(CHARACTERS) : put(word.charAt(from).repeat(dice.below(300)), from),
  ])();
}

/**
 * The shortest difference found, if any; finding none is no proof. It tries the subject's valid strings, every word
 * of up to two characters, mutants of valid words, and walks of the model.
 */
export function judge({ accepts, examples, forms }: Subject, model: Model): string | undefined {
  const [dice, runner, seen] = [new Dice(), new Runner(model), new Set<string>()];
  const valid = [...examples, ...forms];
  const corpus = [...valid];
  let shortest: string | undefined;
  const attempt = (text: string): void => {
    if (seen.has(text)) return;
    seen.add(text);
    const isValid = accepts(text);
    if (isValid && text.length < 80) corpus.push(text);
    if (isValid !== runner.accepts(text) && text.length < (shortest?.length ?? Infinity)) shortest = text;
  };
  const mutant = (word: string): string => {
    for (let edits = 1 + dice.below(3); edits > 0; edits--) word = edited(word, corpus, dice);
    return word.slice(0, 400);
  };
  valid.forEach(attempt);
  for (const first of ['', ...CHARACTERS]) for (const second of ['', ...CHARACTERS]) attempt(first + second);
  for (let done = 0; done < MUTANTS; done++) attempt(mutant(dice.pick(dice.below(2) > 0 ? valid : corpus)));
  for (let done = 0; done < WALKS; done++)
    attempt(done % 3 > 0 ? runner.walk(dice) : mutant(runner.walk(dice)));
  return shortest;
}
