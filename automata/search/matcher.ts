import { hasBit, membersOf } from '../bitset.js';
import type { Nfa } from '../nfa/nfa.js';
import type { CharSet } from '../words/char-set.js';

/** The lines that an automaton accepts. */
export interface LineLanguage {
  readonly nfa: Nfa;
  /** The characters that each letter stands for. They do not overlap. */
  readonly characters: readonly CharSet[];
  /** Whether it is enough to accept a part of the line: the thesis's Σ*·L·Σ*. */
  readonly partial: boolean;
}

/** The ways in which a match can go on, in ascending order. What follows from a set is the union over its members. */
export type Threads = readonly number[];

/** Runs an automaton along a line. A letter of -1 is a character that the automaton does not know. */
export interface Matcher {
  readonly initial: Threads;
  /** Longer lines are rejected whatever the threads say, so their length has to be counted beside them. */
  readonly maxLength: number;
  step(threads: Threads, letter: number): Threads;
  accepts(threads: Threads): boolean;
  /** Whether the line is sure to be accepted, whatever follows. */
  isSure(threads: Threads): boolean;
}

export const ascending = (threads: Iterable<number>): Threads => [...threads].sort((a, b) => a - b);

/** `letters` are all those that a line can hold. */
export function matcherOf({ nfa, partial }: LineLanguage, letters: readonly number[]): Matcher {
  return partial ? partMatcher(nfa) : wholeMatcher(nfa, letters);
}

/** A thread is a state. */
function wholeMatcher(nfa: Nfa, letters: readonly number[]): Matcher {
  const maxLength = nfa.maxLength ?? Infinity;
  const loops = (state: number): boolean =>
    letters.every((letter) => letter >= 0 && nfa.successors(state, letter).includes(state));
  const sure = new Set(maxLength === Infinity ? membersOf(nfa.accepting).filter(loops) : []);
  return {
    initial: membersOf(nfa.initial),
    maxLength,
    step: (states, letter) => (letter < 0 ? [] : ascending(nfa.step(states, letter))),
    accepts: (states) => states.some((state) => hasBit(nfa.accepting, state)),
    isSure: (states) => states.some((state) => sure.has(state)),
  };
}

/** The loops before and after the match, which the thesis also leaves out of the automaton. */
const [BEFORE, AFTER] = [-1, -2];

/**
 * A bound on length holds for the part, not the line. So a thread is `length * size + state`, where `length` is
 * that of the shortest part that leads to the state, and stays 0 if there is no bound.
 */
function partMatcher(nfa: Nfa): Matcher {
  const { size, maxLength } = nfa;
  const starts = membersOf(nfa.initial);
  const threadsOf = (lengths: Map<number, number>, mayBegin: boolean): Threads => {
    if (mayBegin) for (const state of starts) lengths.set(state, 0);
    if ([...lengths.keys()].some((state) => hasBit(nfa.accepting, state))) return [AFTER];
    const threads = Array.from(lengths, ([state, length]) => length * size + state);
    return ascending(mayBegin ? [BEFORE, ...threads] : threads);
  };
  const hasMatched = (threads: Threads): boolean => threads[0] === AFTER;
  return {
    initial: threadsOf(new Map(), true),
    maxLength: Infinity,
    step(threads, letter) {
      if (hasMatched(threads)) return [AFTER];
      const lengths = new Map<number, number>();
      for (const thread of threads) {
        const length = maxLength === undefined ? 0 : Math.floor(thread / size) + 1;
        if (thread === BEFORE || letter < 0 || length > (maxLength ?? 0)) continue;
        for (const state of nfa.successors(thread % size, letter)) {
          if (!lengths.has(state)) lengths.set(state, length);
        }
      }
      return threadsOf(lengths, threads[0] === BEFORE);
    },
    accepts: hasMatched,
    isSure: hasMatched,
  };
}
