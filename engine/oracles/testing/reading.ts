import { Budget } from '../../../automata/budget.js';
import { Machine } from '../../../automata/machines/machine.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { Subsets } from '../../../automata/nfa/state-sets.js';
import { type CharSet, contains } from '../../../automata/words/char-set.js';
import { type Letters, TEXT } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import { characterSets } from '../../../formats/text/classes.js';
import type { Output } from '../../../learner/protocol.js';
import type { Teacher } from '../../../teachers/teacher.js';
import { answerOf } from '../../answer-of.js';

/** What the tester has to know of a teacher. */
export type Audience = Pick<Teacher, 'alphabet' | 'carries' | 'prefixClosed' | 'lanes'>;

/** A model as it meets the words of a teacher, which over text are code points. */
export interface Reading {
  answerTo(word: Letters): Output;
  /** A number for each prefix, shortest first. Prefixes with one number leave the model in the same states. */
  statesAlong(word: Letters): number[];
}

/** A model read one letter at a time. An automaton is determinized only as far as it is used. */
export interface Stepper {
  readonly start: number;
  next(state: number, letter: number): number;
  answerAt(state: number, length: number): Output;
}

export function readingOf(model: Behaviour, teacher?: Audience): Reading {
  return readingWith(model, teacher?.alphabet === TEXT ? textStepper(model) : undefined);
}

/** `shared` reads text. Without it the words are over the model's own alphabet. */
export function readingWith(model: Behaviour, shared: Stepper | undefined): Reading {
  return {
    answerTo(word) {
      if (!shared) return answerOf(model, word);
      let state = shared.start;
      for (const point of word) state = shared.next(state, point);
      return shared.answerAt(state, word.length);
    },
    statesAlong(word) {
      const stepper = shared ?? stepperOf(model);
      const states = [stepper.start];
      word.forEach((letter, at) => states.push(stepper.next(states[at], letter)));
      return states;
    },
  };
}

const NOWHERE = -1;

/** Reads code points through the model's classes. A character in none of them is rejected, or has no output. */
export function textStepper(model: Behaviour, letterOf = classifier(characterSets(model))): Stepper {
  const stepper = stepperOf(model);
  const refusal = model instanceof Machine ? '' : false;
  return {
    start: stepper.start,
    next(state, point) {
      const letter = letterOf(point);
      return state === NOWHERE || letter === NOWHERE ? NOWHERE : stepper.next(state, letter);
    },
    answerAt: (state, length) => (state === NOWHERE ? refusal : stepper.answerAt(state, length)),
  };
}

/** The position of the set that holds a code point, or -1. */
export function classifier(sets: readonly CharSet[]): (point: number) => number {
  const find = (point: number): number => sets.findIndex((set) => contains(set, point));
  const ascii = Int32Array.from({ length: 128 }, (_, point) => find(point));
  const beyond = new Map<number, number>();
  return (point) => {
    if (point < ascii.length) return ascii[point];
    let position = beyond.get(point);
    if (position === undefined) beyond.set(point, (position = find(point)));
    return position;
  };
}

function stepperOf(model: Behaviour): Stepper {
  if (!(model instanceof Machine)) return subsetStepper(model);
  return {
    start: 0,
    next: (state, letter) => model.next(state, letter),
    answerAt: (state) => model.outputs[state],
  };
}

function subsetStepper(nfa: Nfa): Stepper {
  const subsets = new Subsets(nfa, new Budget('running a model', Infinity));
  const longest = nfa.maxLength ?? Infinity;
  return {
    start: subsets.start,
    next: (state, letter) => subsets.next(state, letter),
    answerAt: (state, length) => length <= longest && subsets.accepted(state),
  };
}
