import type { MealyModel } from '../../automata/machines/machine-model.js';
import { learnMachine, type LearnMachineOptions } from '../../library/learn-machine.js';

export interface Measurement {
  /** Resets and steps at the system. */
  readonly cost: number;
  /** The same, when the right machine was first proposed. */
  readonly firstRight: number | undefined;
  readonly right: boolean;
  readonly rounds: number;
  readonly cpuSeconds: number;
}

/** Learns a system that plays `target` and counts what it is asked. */
export async function measure(
  target: MealyModel,
  settings: Pick<LearnMachineOptions, 'oracle' | 'seed' | 'tests'>,
): Promise<Measurement> {
  const move = movesOf(target);
  let [state, cost] = [target.initial, 0];
  let firstRight: number | undefined;
  const started = process.cpuUsage();
  const { machine, stats } = await learnMachine({
    ...settings,
    alphabet: target.alphabet,
    teacher: {
      reset() {
        cost++;
        state = target.initial;
      },
      step(input: string) {
        cost++;
        const { output, to } = move(state, input);
        state = to;
        return output;
      },
    },
    onHypothesis(hypothesis) {
      if (hypothesis.kind === 'mealy' && behaveAlike(hypothesis, target)) firstRight ??= cost;
    },
  });
  const { user, system } = process.cpuUsage(started);
  const right = machine.kind === 'mealy' && behaveAlike(machine, target);
  return { cost, firstRight, right, rounds: stats.equivalenceQueries, cpuSeconds: (user + system) / 1e6 };
}

type Move = (state: number, input: string) => { output: string; to: number };

function movesOf({ states, transitions }: MealyModel): Move {
  const moves = Array.from({ length: states }, (): Record<string, ReturnType<Move>> => ({}));
  for (const [from, input, output, to] of transitions) moves[from][input] = { output, to };
  return (state, input) => moves[state][input];
}

/** The judge. It works on the plain models, and shares no code with what it judges. */
function behaveAlike(left: MealyModel, right: MealyModel): boolean {
  const [moveLeft, moveRight] = [movesOf(left), movesOf(right)];
  const pairs = new Set([left.initial * right.states + right.initial]);
  for (const pair of pairs) {
    for (const input of right.alphabet) {
      const [one, other] = [
        moveLeft(Math.floor(pair / right.states), input),
        moveRight(pair % right.states, input),
      ];
      if (one.output !== other.output) return false;
      pairs.add(one.to * right.states + other.to);
    }
  }
  return true;
}
