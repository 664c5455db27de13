import type { Machine } from '../../../automata/machines/machine.js';
import type { Letters } from '../../../automata/words/word.js';

/** Shortest ways from one state. */
interface Tree {
  readonly reached: number[];
  /** For each state, the slot by which it is entered. */
  readonly entries: Int32Array;
}

/** To bound memory, the trees are forgotten when they hold this many states. */
const MOST_KEPT = 4_000_000;

/** Finds ways through a machine. */
export class ShortestWays {
  /** For each state, the letters that lead back to it. */
  readonly loops: readonly Letters[];
  readonly #trees = new Map<number, Tree>();

  constructor(private readonly machine: Machine) {
    const letters = [...machine.alphabet.keys()];
    this.loops = Array.from({ length: machine.size }, (_, state) =>
      letters.filter((letter) => machine.next(state, letter) === state),
    );
  }

  /** Whether no input leads out of the state, as when a connection is closed. */
  isSink(state: number): boolean {
    return this.loops[state].length === this.machine.alphabet.length;
  }

  /** The state itself, and the others that it can reach apart from sinks, nearest first. */
  destinations(from: number): readonly number[] {
    return this.#treeOf(from).reached;
  }

  shortest(from: number, to: number): Letters {
    const [{ entries }, width] = [this.#treeOf(from), this.machine.alphabet.length];
    const word: number[] = [];
    for (let state = to; state !== from; state = Math.floor(entries[state] / width))
      word.push(entries[state] % width);
    return word.reverse();
  }

  #treeOf(from: number): Tree {
    const known = this.#trees.get(from);
    if (known) return known;
    const { size, alphabet, targets } = this.machine;
    const tree = { reached: [from], entries: new Int32Array(size).fill(-1) };
    for (const state of tree.reached) {
      for (let slot = state * alphabet.length; slot < (state + 1) * alphabet.length; slot++) {
        const target = targets[slot];
        if (target === from || tree.entries[target] >= 0) continue;
        tree.entries[target] = slot;
        if (!this.isSink(target)) tree.reached.push(target);
      }
    }
    if (this.#trees.size * size > MOST_KEPT) this.#trees.clear();
    this.#trees.set(from, tree);
    return tree;
  }
}
