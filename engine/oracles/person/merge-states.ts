import { Nfa, type Transition } from '../../../automata/nfa/nfa.js';
import { type Alphabet, letterReader, type Letters } from '../../../automata/words/word.js';
import type { Statements } from './testimony.js';

// What a word may be, as bits: the start of no accepted word, the start of one, or accepted itself.
export const [DEAD, OPEN, END] = [1, 2, 4];
export const LIVE = OPEN | END;

export interface Place {
  /** The first word that led here. */
  readonly word: Letters;
  may: number;
  readonly next: (Place | undefined)[];
}

/** Keeps merging quick. Longer answers are not lost: they overrule the outcome. */
const MOST_ANSWERS = 500;

/** The tree of all that was said. There is none if the answers deny that the language is prefix-closed. */
export function treeOf(said: Statements, prefixClosed: boolean): Place | undefined {
  const { alphabet, asides = [] } = said.testimony;
  const toLetters = letterReader(alphabet);
  const root: Place = { word: [], may: DEAD | LIVE, next: [] };
  const child = (place: Place, letter: number): Place =>
    (place.next[letter] ??= { word: [...place.word, letter], may: DEAD | LIVE, next: [] });
  const [live, rejected] = prefixClosed ? [END, DEAD] : [LIVE, DEAD | OPEN];

  const answers = said.answers.toSorted((a, b) => a.word.length - b.word.length).slice(0, MOST_ANSWERS);
  for (const { word, accepted } of answers) {
    let place = root;
    for (const letter of toLetters(word)) {
      if (accepted && (place.may &= live) === 0) return undefined;
      place = child(place, letter);
    }
    if ((place.may &= accepted ? END : rejected) === 0) return undefined;
  }
  // Where ticks and answers differ, the answer is the later word: it is a correction or a counterexample.
  const narrow = (place: Place, may: number): void => void (place.may = place.may & may || place.may);
  for (const aside of asides.toReversed()) {
    if (aside.kind !== 'situation') continue;
    const place = toLetters(aside.after).reduce(child, root);
    alphabet.forEach((step, letter) => narrow(child(place, letter), aside.next.includes(step) ? live : DEAD));
  }
  narrow(root, live);
  return root;
}

/** Merges the places of a tree into states, nearest first, wherever nothing that was said tells them apart. */
export class Merger {
  readonly states: Place[];
  /** The steps that were led into an earlier state. */
  readonly merges: { readonly word: Letters; readonly into: Place }[] = [];

  constructor(root: Place) {
    this.states = [root];
  }

  /** The places one step from a state, until all are settled. Each must be merged or promoted before the next. */
  *frontier(): Generator<{ from: Place; letter: number; place: Place }> {
    for (let at = 0; at < this.states.length; at++) {
      const from = this.states[at];
      const letter = from.next.findIndex(
        (place) => place && place.may !== DEAD && !this.states.includes(place),
      );
      const place = from.next[letter];
      if (!place) continue;
      yield { from, letter, place };
      // A merge may have given an earlier state a new step.
      at = -1;
    }
  }

  /** Leads the step into the first of `states` that fits, and tells whether one did. */
  merge(from: Place, letter: number, states: readonly Place[]): boolean {
    const place = from.next[letter];
    for (const state of states) {
      const undo = [() => void (from.next[letter] = place)];
      from.next[letter] = state;
      if (place && fold(state, place, undo))
        return this.merges.push({ word: [...from.word, letter], into: state }) > 0;
      for (const step of undo.reverse()) step();
    }
    return false;
  }

  automaton(alphabet: Alphabet): Nfa {
    const { states } = this;
    const transitions = states.flatMap(({ next }, from) =>
      next.flatMap((place, letter): Transition[] =>
        place && place.may !== DEAD ? [[from, letter, states.indexOf(place)]] : [],
      ),
    );
    const accepting = states.flatMap(({ may }, state) => (may === END ? state : []));
    return Nfa.from({ alphabet, size: states.length, initial: [0], accepting, transitions });
  }
}

function fold(state: Place, place: Place, undo: (() => undefined)[]): boolean {
  const before = state.may;
  undo.push(() => void (state.may = before));
  state.may &= place.may;
  if (state.may <= DEAD) return state.may === DEAD;
  return place.next.every((after, letter) => {
    const known = state.next[letter];
    if (!after) return true;
    if (known) return fold(known, after, undo);
    undo.push(() => void (state.next[letter] = undefined));
    state.next[letter] = after;
    return true;
  });
}

/** A small automaton that fits the answers, with nothing more asked. */
export function mergeStates(said: Statements, prefixClosed: boolean): Nfa {
  const root = treeOf(said, prefixClosed) ?? { word: [], may: DEAD, next: [] };
  const merger = new Merger(root);
  for (const { from, letter, place } of merger.frontier()) {
    if (!merger.merge(from, letter, merger.states)) merger.states.push(place);
  }
  return merger.automaton(said.testimony.alphabet);
}
