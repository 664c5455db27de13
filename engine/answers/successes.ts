// A machine accepts nothing, so the words that vouch for its credential are those that end in a good status.
import type { Machine } from '../../automata/machines/machine.js';
import type { Letters } from '../../automata/words/word.js';
import type { Answer } from '../../teachers/teacher.js';

const SUCCESS = /^[23]\d\d(?: |$)/;

/** The word if it succeeded, or under a Mealy machine its shortest part up to a success of each input. */
export function successesIn(word: Letters, answer: Answer): Letters[] {
  if (typeof answer === 'boolean') return answer ? [word] : [];
  if (typeof answer === 'string') return SUCCESS.test(answer) ? [word] : [];
  return [...new Set(word)]
    .map((input) => word.findIndex((letter, step) => letter === input && SUCCESS.test(answer[step])))
    .filter((step) => step >= 0)
    .map((step) => word.slice(0, step + 1));
}

/** A shortest word for each state or transition of a machine that succeeds. */
export function* successesOf(machine: Machine): Generator<Letters> {
  const ways = new Map<number, Letters>([[0, []]]);
  for (const [state, way] of ways) {
    if (machine.kind === 'moore' && SUCCESS.test(machine.outputs[state])) yield way;
    for (const letter of machine.alphabet.keys()) {
      if (machine.kind === 'mealy' && SUCCESS.test(machine.stepOutput(state, letter))) yield [...way, letter];
      const target = machine.next(state, letter);
      if (!ways.has(target)) ways.set(target, [...way, letter]);
    }
  }
}
