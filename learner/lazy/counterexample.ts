import type { Letters } from '../../automata/words/word.js';
import type { Asking } from '../protocol.js';
import { step } from './hypothesis.js';
import type { State } from './rows.js';
import type { SparseTable } from './sparse-table.js';

// Both searches put a state's prefix in place of the start of the counterexample, and bisect for the
// letter at which the teacher's answer changes. What follows that letter becomes a column.

/** For a wrongly accepted word: finds a transition whose target accepts a suffix that its row rejects. */
export function* blameTransition(table: SparseTable, word: Letters): Asking {
  const path = acceptingPath(table, word);
  let [rejectedAt, acceptedAt] = [-1, word.length];
  while (acceptedAt - rejectedAt > 1) {
    const middle = pivot(rejectedAt, acceptedAt, (at) => known(table, path[at], word, at) !== undefined);
    if (yield* accepts(table, path[middle], word, middle)) acceptedAt = middle;
    else rejectedAt = middle;
  }
  const { witnesses, row, incoming } = path[acceptedAt];
  witnesses.add(table.column(word.slice(acceptedAt)));
  for (const unproven of incoming) unproven.settled = false;
  table.changed.add(row);
}

/** For a wrongly rejected word: finds a row that accepts a suffix which all its targets reject. */
export function* blameRow(table: SparseTable, word: Letters): Asking {
  let [acceptedAt, rejectedAt] = [-1, word.length + 1];
  const reached = trace([table.rows[0].targets], word);
  while (rejectedAt - acceptedAt > 1) {
    const middle = pivot(acceptedAt, rejectedAt, (at) => {
      const answers = reached[at].map((state) => known(table, state, word, at));
      return answers.includes(true) || !answers.includes(undefined);
    });
    const state = yield* findAccepting(table, reached[middle], word, middle);
    if (state) {
      acceptedAt = middle;
      reached.splice(middle, Infinity, [state]);
      trace(reached, word);
    } else rejectedAt = middle;
  }
  table.column(word.slice(rejectedAt));
}

/** A place strictly between the two: one where the answer is free, or else the middle. */
function pivot(low: number, high: number, isFree: (at: number) => boolean): number {
  for (let at = low + 1; at < high; at++) if (isFree(at)) return at;
  return (low + high) >> 1;
}

/** Extends `reached`, the states at each position of the word so far, to the word's end. */
function trace(reached: (readonly State[])[], word: Letters): (readonly State[])[] {
  for (let at = reached.length - 1; at < word.length; at++) reached.push(step(reached[at], word[at]));
  return reached;
}

function acceptingPath(table: SparseTable, word: Letters): State[] {
  const reached = trace([table.rows[0].targets], word);
  const path = new Array<State>(reached.length);
  for (let at = word.length; at >= 0; at--) {
    const leadsOn = (state: State): boolean =>
      at === word.length ? state.accepting : state.successors[word[at]].targets.includes(path[at + 1]);
    [path[at]] = reached[at].filter(leadsOn);
  }
  return path;
}

function known(
  { dialogue, words }: SparseTable,
  state: State,
  word: Letters,
  at: number,
): boolean | undefined {
  return dialogue.known(words.find(state.row.word, word, at));
}

function* accepts(table: SparseTable, state: State, word: Letters, at: number): Asking<boolean> {
  const [accepted] = yield* table.askWords([table.words.append(state.row.word, word, at)]);
  return accepted;
}

function* findAccepting(
  table: SparseTable,
  states: readonly State[],
  word: Letters,
  at: number,
): Asking<State | undefined> {
  const free = states.find((state) => known(table, state, word, at));
  if (free) return free;
  for (const state of states) if (yield* accepts(table, state, word, at)) return state;
  return undefined;
}
