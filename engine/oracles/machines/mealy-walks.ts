import type { Machine } from '../../../automata/machines/machine.js';
import type { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import type { Suite } from '../testing/suite.js';

const LOOP_WEIGHTS = [0.1, 0.3, 1];
const SINK_WEIGHTS = [0.01, 0.1];
const LONGEST = 60;
const NOVELTY = 0.5;
const SINK_STAY = 0.7;

/** The shortest word to each state of a minimal machine, whose states are numbered in the order of these words. */
export function accessWords(machine: Machine): Letters[] {
  const access: Letters[] = [[]];
  const width = machine.alphabet.length;
  machine.targets.forEach((target, slot) => {
    access[target] ??= [...access[Math.floor(slot / width)], slot % width];
  });
  return access;
}

/** Endless random runs through a minimal Mealy machine from the states `starts`, which look for states that it lacks. */
export function* mealyWalks(
  machine: Machine,
  suite: Suite,
  starts: readonly number[],
  random: Random,
): Generator<Letters> {
  const letters = [...machine.alphabet.keys()];
  const access = accessWords(machine);
  const sinks = access.map((_, state) => letters.every((letter) => machine.next(state, letter) === state));
  const visits = new Int32Array(machine.targets.length);
  for (let made = 0; ; made++) {
    let state = random.pick(starts);
    const word = [...access[state]];
    const [loop, sink] = [random.pick(LOOP_WEIGHTS), random.pick(SINK_WEIGHTS)];
    for (let left = 1 + random.below(Math.min(LONGEST, 8 + 2 * machine.size + made)); left > 0; left--) {
      let [total, chosen] = [0, 0];
      for (const letter of letters) {
        const target = machine.next(state, letter);
        const weight =
          (target === state ? loop : sinks[target] ? sink : 1) /
          (1 + visits[state * letters.length + letter]) ** NOVELTY;
        total += weight;
        if (random.fraction() * total < weight) chosen = letter;
      }
      visits[state * letters.length + chosen]++;
      word.push(chosen);
      state = machine.next(state, chosen);
      if (sinks[state] && random.fraction() > SINK_STAY) break;
    }
    yield [...word, ...random.pick(suite.identifiers(state))];
  }
}
