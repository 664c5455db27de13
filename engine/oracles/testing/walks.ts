import { membersOf } from '../../../automata/bitset.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';

/** All the transitions from one state to another. */
export interface Edge {
  readonly target: number;
  readonly letters: readonly number[];
}

/** How many letters longer than the shortest way a random walk may be. */
const SLACKS = [0, 2, 4, 8, 16];

/** Words that lead from a state to acceptance. */
class Endings {
  /** For each state, the length of its shortest word. */
  readonly distance: number[];
  /** For each state, its edges to states that accept something. */
  readonly edges: Edge[][];
  readonly #width: number;
  readonly #shortest: (Letters | undefined)[] = [];

  constructor(nfa: Nfa, forward: readonly Edge[][], backward: readonly Edge[][]) {
    this.#width = nfa.alphabet.length;
    this.distance = distancesFrom(membersOf(nfa.accepting), backward);
    this.edges = forward.map((edges) => edges.filter(({ target }) => this.distance[target] < Infinity));
  }

  shortest(state: number): Letters {
    return (this.#shortest[state] ??= this.#walk(
      state,
      0,
      (edges) => edges.at(0),
      (letters) => letters[0],
    ));
  }

  random(state: number, random: Random): number[] {
    // Choosing among edges gives rare branches their turn; choosing among letters gives typical words.
    const byLetter = random.below(2) === 0;
    const chooseEdge = (edges: Edge[], mayStop: boolean): Edge | undefined => {
      if (mayStop && random.below(edges.length + 2) === 0) return undefined;
      if (!byLetter) return random.pick(edges);
      let draw = random.below(edges.reduce((sum, edge) => sum + edge.letters.length, 0));
      return edges.find((edge) => (draw -= edge.letters.length) < 0);
    };
    return this.#walk(state, random.pick(SLACKS), chooseEdge, letterChooser(this.#width, random));
  }

  #walk(
    state: number,
    slack: number,
    chooseEdge: (edges: Edge[], mayStop: boolean) => Edge | undefined,
    chooseLetter: (letters: readonly number[]) => number,
  ): number[] {
    const word: number[] = [];
    for (let room = this.distance[state] + slack; room > 0; room--) {
      const edges = this.edges[state].filter(({ target }) => this.distance[target] < room);
      const edge = edges.length > 0 ? chooseEdge(edges, this.distance[state] === 0) : undefined;
      if (edge === undefined) break;
      word.push(chooseLetter(edge.letters));
      state = edge.target;
    }
    return word;
  }
}

/** The accepted words of an automaton, cut in two at a state. Every method expects a live state. */
export class Walks {
  /** The states that lie on the path of some accepted word, nearest to the start first. */
  readonly live: readonly number[];
  readonly starts: readonly number[];
  readonly #forward: Endings;
  readonly #backward: Endings;
  readonly #letters: (number[] | undefined)[] = [];

  constructor(readonly nfa: Nfa) {
    const reverse = nfa.reverse();
    const [forward, backward] = [edgesOf(nfa), edgesOf(reverse)];
    this.starts = membersOf(nfa.initial);
    this.#forward = new Endings(nfa, forward, backward);
    this.#backward = new Endings(reverse, backward, forward);
    const depth = this.#backward.distance;
    this.live = [...depth.keys()]
      .filter((state) => depth[state] + this.#forward.distance[state] < Infinity)
      .sort((left, right) => depth[left] - depth[right]);
  }

  edges(state: number): readonly Edge[] {
    return this.#forward.edges[state];
  }

  /** The letters with which an accepted word can go on. */
  lettersFrom(state: number): readonly number[] {
    return (this.#letters[state] ??= [...new Set(this.edges(state).flatMap((edge) => edge.letters))]);
  }

  shortestPrefix(state: number): Letters {
    return this.#backward.shortest(state).toReversed();
  }

  shortestSuffix(state: number): Letters {
    return this.#forward.shortest(state);
  }

  /** The shortest word that leads from the state back to it. */
  shortestLoop(state: number): Letters | undefined {
    const arrivals = new Map<number, { from: number; letter: number }>();
    const queue = [state];
    for (const from of queue) {
      for (const { target, letters } of this.edges(from).filter(({ target }) => !arrivals.has(target))) {
        arrivals.set(target, { from, letter: letters[0] });
        queue.push(target);
      }
      if (arrivals.has(state)) break;
    }
    const loop: number[] = [];
    for (let step = arrivals.get(state); step; step = arrivals.get(step.from)) {
      loop.push(step.letter);
      if (step.from === state) return loop.reverse();
    }
    return undefined;
  }

  reachableFrom(state: number): Set<number> {
    const reached = new Set([state]);
    for (const from of reached) for (const { target } of this.edges(from)) reached.add(target);
    return reached;
  }

  randomPrefix(state: number, random: Random): Letters {
    return this.#backward.random(state, random).reverse();
  }

  randomSuffix(state: number, random: Random): Letters {
    return this.#forward.random(state, random);
  }

  /** A random way to one state, the infix, and a random way on from another. */
  splice(from: number, infix: Letters, to: number, random: Random): Letters {
    return [...this.randomPrefix(from, random), ...infix, ...this.randomSuffix(to, random)];
  }

  /** A state that is this many random steps further, or fewer where the words end. */
  wander(state: number, steps: number, random: Random): number {
    const edges = this.edges(state);
    return steps === 0 || edges.length === 0
      ? state
      : this.wander(random.pick(edges).target, steps - 1, random);
  }
}

/** Special cases gather at the ends of ranges and in runs, such as 09, 99 and 666. */
function letterChooser(width: number, random: Random): (letters: readonly number[]) => number {
  const favourite = random.below(width);
  switch (random.below(3)) {
    case 0:
      return (letters) => letters[random.below(2) * (letters.length - 1)];
    case 1:
      return (letters) => letters.findLast((letter) => letter <= favourite) ?? letters[0];
    default:
      return (letters) => random.pick(letters);
  }
}

function edgesOf({ size, alphabet, offsets, targets }: Nfa): Edge[][] {
  return Array.from({ length: size }, (_, state) => {
    const lettersTo = new Map<number, number[]>();
    for (let letter = 0, slot = state * alphabet.length; letter < alphabet.length; letter++, slot++) {
      for (let at = offsets[slot]; at < offsets[slot + 1]; at++) {
        const letters = lettersTo.get(targets[at]);
        if (letters) letters.push(letter);
        else lettersTo.set(targets[at], [letter]);
      }
    }
    return Array.from(lettersTo, ([target, letters]) => ({ target, letters }));
  });
}

function distancesFrom(queue: number[], edges: readonly Edge[][]): number[] {
  const distance = edges.map(() => Infinity);
  for (const state of queue) distance[state] = 0;
  for (const state of queue) {
    for (const { target } of edges[state]) {
      if (distance[target] < Infinity) continue;
      distance[target] = distance[state] + 1;
      queue.push(target);
    }
  }
  return distance;
}
