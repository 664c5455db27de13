import { membersOf } from '../bitset.js';
import type { Nfa } from '../nfa/nfa.js';

/**
 * Colour refinement. Two states share a colour when both accept or neither does, and they have equally many
 * successors of each colour on each letter. Colours do not depend on how the states are numbered, and states of
 * one colour accept one language. On a complete DFA this is Hopcroft's minimization.
 */
export function colourStates(nfa: Nfa): Int32Array {
  const { offsets, targets: sources } = nfa.reverse();
  const width = nfa.alphabet.length;
  const partition = new Partition(nfa.size);
  for (const state of membersOf(nfa.accepting)) partition.count(state);
  partition.split();
  for (const splitter of partition.splitters()) {
    for (let letter = 0; letter < width; letter++) {
      for (const state of splitter) {
        const slot = state * width + letter;
        for (let i = offsets[slot]; i < offsets[slot + 1]; i++) partition.count(sources[i]);
      }
      partition.split();
    }
  }
  return partition.colours;
}

/** States in a row, cut into cells. A cell's colour is the position where it starts. */
class Partition {
  readonly colours: Int32Array;
  readonly #row: number[];
  readonly #positions: number[];
  /** By colour. */
  readonly #ends: Int32Array;
  readonly #counts: Int32Array;
  readonly #waiting = new Set([0]);
  #counted: number[] = [];

  constructor(size: number) {
    this.colours = new Int32Array(size);
    this.#row = [...this.colours.keys()];
    this.#positions = [...this.#row];
    this.#ends = new Int32Array(size).fill(size);
    this.#counts = new Int32Array(size);
  }

  /** The cells that others have yet to be split by, including those that arise meanwhile. */
  *splitters(): Generator<number[]> {
    for (const colour of this.#waiting) {
      this.#waiting.delete(colour);
      yield this.#row.slice(colour, this.#ends[colour]);
    }
  }

  count(state: number): void {
    const colour = this.colours[state];
    if (this.#ends[colour] - colour > 1 && this.#counts[state]++ === 0) this.#counted.push(state);
  }

  /** Splits every cell by how often its states were counted, and forgets the counts. */
  split(): void {
    if (this.#counted.length === 0) return;
    const [colours, counts] = [this.colours, this.#counts];
    const counted = this.#counted.sort((a, b) => colours[a] - colours[b] || counts[a] - counts[b]);
    for (let start = 0, end = 0; start < counted.length; start = end) {
      while (end < counted.length && colours[counted[end]] === colours[counted[start]]) end++;
      this.#splitCell(counted.slice(start, end));
    }
    for (const state of counted) counts[state] = 0;
    this.#counted = [];
  }

  /** Moves the counted states of one cell, given by rising count, to its end, and cuts where the count changes. */
  #splitCell(counted: number[]): void {
    const colour = this.colours[counted[0]];
    const end = this.#ends[colour];
    const cells = [colour];
    counted.forEach((state, i) => {
      const position = end - counted.length + i;
      this.#move(state, position);
      const differs = i === 0 || this.#counts[state] !== this.#counts[counted[i - 1]];
      if (differs && position > colour) cells.push(position);
      this.colours[state] = cells[cells.length - 1];
    });
    cells.forEach((cell, i) => (this.#ends[cell] = cells.at(i + 1) ?? end));

    // Counts into the largest part follow from those into the whole cell and into the other parts.
    const largest = cells.reduce((a, b) => (this.#ends[b] - b > this.#ends[a] - a ? b : a));
    const spared = this.#waiting.has(colour) ? colour : largest;
    for (const cell of cells) if (cell !== spared) this.#waiting.add(cell);
  }

  #move(state: number, position: number): void {
    const [other, from] = [this.#row[position], this.#positions[state]];
    this.#row[from] = other;
    this.#positions[other] = from;
    this.#row[position] = state;
    this.#positions[state] = position;
  }
}
