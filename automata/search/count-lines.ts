import { AxiomTable } from './axiom-table.js';
import { Contexts } from './contexts.js';
import type { Cursor, LineDfa } from './line-dfa.js';
import { FIRST_RULE, NEWLINE, type Slp, symbolCount } from './slp.js';

/**
 * CountLines, from the thesis's chapter on searching compressed text. Each rule X → αβ is processed once, to get
 * the counting information ⟨N, L, R, M⟩ of X from that of α and β. The axiom is then read with one set of states.
 *
 * There, L and R say whether the first and the last line of X hold a match. A line that must match as a whole
 * needs more: R is the state in which the last line is left, and L is asked of the state that comes before X.
 */
export class CountLines {
  /** Whether X has a newline. */
  readonly N: Uint8Array;
  /** Where each state is led by X, up to its first newline. */
  readonly L: Contexts;
  /** The state that the text after the last newline of X leads to, and its length. */
  readonly R: { readonly state: Int32Array; readonly length: Float64Array };
  /** How many closed lines of X match: those with a newline of X on either side. */
  readonly M: Float64Array;

  /** `cursor` stands where the grammar's text begins, and is moved along it. */
  constructor(
    readonly slp: Slp,
    readonly dfa: LineDfa,
    readonly cursor: Cursor,
  ) {
    const symbols = symbolCount(slp);
    this.N = new Uint8Array(symbols);
    this.L = new Contexts(slp, dfa, this.N);
    this.R = { state: new Int32Array(symbols), length: new Float64Array(symbols) };
    this.M = new Float64Array(symbols);

    this.N[NEWLINE] = 1;
    this.R.state[NEWLINE] = dfa.lineStart;
    for (let X = FIRST_RULE; X < symbols; X++) this.#count(X, slp.rules[2 * X], slp.rules[2 * X + 1]);
  }

  /** Reads the whole axiom, and gives the number of matching lines that end in it. */
  total(): number {
    const { M, dfa, cursor } = this;
    const { axiom } = this.slp;
    let table = new AxiomTable(M.length);
    let count = 0;
    for (let at = 0; (at = table.skim(axiom, at, cursor)) < axiom.length; at++) {
      if (this.#makeRoom()) {
        count += table.count;
        table = new AxiomTable(M.length);
      }
      const from = cursor.state;
      const X = axiom[at];
      const matches = M[X] + Number(this.read(X));
      count += matches;
      // Where the length matters, the state alone does not say what a symbol does.
      if (!dfa.countsLength) table.remember(from, X, cursor.state, matches);
    }
    return count + table.count;
  }

  /** Moves the cursor over X, and tells whether the first newline of X ends a matching line. */
  read(X: number): boolean {
    const { N, L, R, dfa, cursor } = this;
    this.#makeRoom();
    cursor.state = L.post(cursor.state, X);
    if (dfa.countsLength) cursor.length += L.length;
    if (N[X] === 0) return false;
    const matches = dfa.selects(cursor.state, cursor.length);
    cursor.state = R.state[X];
    if (dfa.countsLength) cursor.length = R.length[X];
    return matches;
  }

  #count(X: number, α: number, β: number): void {
    const { N, L, R, M, dfa } = this;
    N[X] = N[α] | N[β];
    if (N[X] === 0) return;
    this.#makeRoom();
    // The line that runs from α into β, if it begins in α.
    const state = N[α] === 1 ? L.post(R.state[α], β) : 0;
    const length = dfa.countsLength ? R.length[α] + L.length : 0;
    const newMatch = N[α] === 1 && N[β] === 1 && dfa.selects(state, length);
    R.state[X] = N[β] === 1 ? R.state[β] : state;
    if (dfa.countsLength) R.length[X] = N[β] === 1 ? R.length[β] : length;
    M[X] = M[α] + M[β] + (newMatch ? 1 : 0);
  }

  /** Tells whether the states have new numbers. */
  #makeRoom(): boolean {
    if (!this.dfa.isFull) return false;
    this.dfa.forget(this.cursor, this.R.state);
    this.L.clear();
    return true;
  }
}
