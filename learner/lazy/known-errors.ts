import { ABSENT, EMPTY, type WordId } from '../word-trie.js';
import { type Row, type State, targetsOf } from './rows.js';
import type { SparseTable } from './sparse-table.js';

/** A set of states that the hypothesis can be in. */
interface Reach {
  readonly states: readonly State[];
  readonly accepting: boolean;
  /** By letter, as far as they have been needed. */
  readonly moves: (Move | undefined)[];
}

/** A step of the subset construction, to the targets of some rows. */
interface Move {
  readonly rows: readonly Row[];
  to: Reach;
  /** The words that end with this move, or once did. */
  readonly words: WordId[];
  /** How many still do. A move that none takes is dropped, not kept up to date. */
  takers: number;
  dropped: boolean;
}

/** Moves that no word takes any more pile up, so all is run afresh after this many steps for each prefix. */
const STEPS_PER_PREFIX = 8;

/** Finds the answered words that the hypothesis gets wrong. Only those that pass a changed row are run again. */
export class KnownErrors {
  #runs: Runs;

  constructor(private readonly table: SparseTable) {
    this.#runs = new Runs(table);
  }

  /** Shortest first. */
  list(): WordId[] {
    if (this.#runs.steps > STEPS_PER_PREFIX * this.#runs.prefixes) this.#runs = new Runs(this.table);
    this.#runs.update();
    return [...this.#runs.errors].sort((left, right) => this.table.words.compare(left, right));
  }
}

/** The run of the hypothesis on each prefix of an answered word. */
class Runs {
  readonly errors = new Set<WordId>();
  prefixes = 0;
  steps = 0;
  readonly #reaches = new Map<number | string, Reach>();
  readonly #movesThrough = new Map<Row, Move[]>();
  /** By word. */
  readonly #lastMoves: (Move | undefined)[] = [];
  #answers = 0;

  constructor(private readonly table: SparseTable) {}

  update(): void {
    const { dialogue, words } = this.table;
    while (this.#lastMoves.length < words.size) this.#lastMoves.push(undefined);
    for (const move of this.#redirectMoves()) {
      for (const word of move.words.filter((word) => this.#lastMoves[word] === move)) this.#rerun(word);
    }
    while (this.#answers < dialogue.answered.length) this.#run(dialogue.answered[this.#answers++]);
  }

  /** Brings the moves up to date with the rows, and gives those that lead elsewhere now. */
  #redirectMoves(): Move[] {
    const stale = new Set<Move>();
    for (const row of this.table.retargeted) {
      const taken =
        this.#movesThrough.get(row)?.filter((move) => !(move.dropped ||= move.takers === 0)) ?? [];
      this.#movesThrough.set(row, taken);
      for (const move of taken) stale.add(move);
    }
    this.table.retargeted.clear();
    this.steps += stale.size;
    return [...stale].filter((move) => {
      const before = move.to;
      move.to = this.#reachOf(move.rows);
      return move.to !== before;
    });
  }

  #run(word: WordId): void {
    const { words } = this.table;
    const path: WordId[] = [];
    let at = word;
    for (; at !== EMPTY && !this.#lastMoves[at]; at = words.parent(at)) path.push(at);
    let move = this.#lastMoves[at] ?? this.#take(EMPTY, this.#newMove([this.table.rows[0]]));
    this.prefixes += path.length;
    for (const prefix of path.reverse()) move = this.#take(prefix, this.#moveOn(move.to, prefix));
    this.#judge(word, move.to);
  }

  /** Runs on from a word that leads elsewhere now, as far as that makes a difference. */
  #rerun(first: WordId): void {
    const { words } = this.table;
    const due = [first];
    for (let word; (word = due.pop()) !== undefined;) {
      const { to } = this.#lastMoves[word] as Move;
      this.#judge(word, to);
      for (let child = words.firstChild(word); child !== ABSENT; child = words.nextSibling(child)) {
        const before = this.#lastMoves[child];
        if (!before) continue;
        const move = this.#moveOn(to, child);
        if (move === before) continue;
        this.#take(child, move);
        due.push(child);
      }
    }
  }

  #judge(word: WordId, { accepting }: Reach): void {
    const accepted = this.table.dialogue.known(word);
    if (accepted === accepting) this.errors.delete(word);
    else if (accepted !== undefined) this.errors.add(word);
  }

  #take(word: WordId, move: Move): Move {
    this.steps++;
    const before = this.#lastMoves[word];
    if (before) before.takers--;
    move.takers++;
    if (move.rows.length > 0) move.words.push(word);
    return (this.#lastMoves[word] = move);
  }

  #moveOn({ states, moves }: Reach, word: WordId): Move {
    const letter = this.table.words.lastLetter(word);
    if (moves[letter]?.dropped) moves[letter] = undefined;
    return (moves[letter] ??= this.#newMove(states.map(({ successors }) => successors[letter])));
  }

  #newMove(rows: readonly Row[]): Move {
    const move: Move = { rows, to: this.#reachOf(rows), words: [], takers: 0, dropped: false };
    for (const row of rows) {
      const moves = this.#movesThrough.get(row);
      if (moves) moves.push(move);
      else this.#movesThrough.set(row, [move]);
    }
    return move;
  }

  #reachOf(rows: readonly Row[]): Reach {
    const states = targetsOf(rows);
    const key = states.length === 1 ? states[0].id : states.map(({ id }) => id).join();
    let reach = this.#reaches.get(key);
    if (!reach) {
      reach = { states, accepting: states.some(({ accepting }) => accepting), moves: [] };
      this.#reaches.set(key, reach);
    }
    return reach;
  }
}
