// What differs between learning an acceptor and learning a machine. Each part is loaded only when it is used.
import { InputError } from '../automata/errors.js';
import { Machine, type OutputKind } from '../automata/machines/machine.js';
import { type Behaviour, fromAnyModel } from '../formats/behaviour.js';
import { LEARNERS } from '../learner/learners.js';
import type { Asking, MachineLearnerSetup, Output } from '../learner/protocol.js';
import type { Teacher } from '../teachers/teacher.js';
import { exactOracle } from './oracles/exact-oracle.js';
import type { Oracle } from './oracles/oracle.js';
import type { MachineResult, Result } from './result.js';
import { DEFAULT_ALGORITHM, type Settings } from './settings.js';

export type AnyOracle = Oracle<Behaviour, Output>;

export type AnyLearner = (setup: MachineLearnerSetup) => Asking<Behaviour, Behaviour, Output>;

export async function learnerFor(
  { outputs }: Teacher,
  { algorithm = DEFAULT_ALGORITHM }: Settings,
): Promise<AnyLearner> {
  if (!outputs) return LEARNERS[algorithm];
  return (await import('../learner/machines/machine-learners.js')).MACHINE_LEARNERS[outputs];
}

/** An exact oracle where the teacher's behaviour is known, and testing otherwise. */
export async function oracleFor(teacher: Teacher, settings: Settings): Promise<AnyOracle> {
  if (teacher.language) return exactOracle(teacher.language);
  if (teacher.outputs === 'mealy') {
    return (await import('./oracles/machines/machine-testing.js')).machineTestingOracle(settings);
  }
  return (await import('./oracles/testing/testing-oracle.js')).testingOracle(settings, teacher);
}

export function kindOf(behaviour: Behaviour): OutputKind | undefined {
  return behaviour instanceof Machine ? behaviour.kind : undefined;
}

/** Completes "it answers with …". */
export function kindName(kind: OutputKind | undefined): string {
  if (!kind) return 'yes or no';
  return kind === 'mealy'
    ? 'an output for each step (a Mealy machine)'
    : 'one output for a word (a Moore machine)';
}

/** Throws an `InputError` unless the teacher answers as `other`, which is of this kind, does. */
export function requireKind(kind: OutputKind | undefined, { outputs }: Teacher, other: string): void {
  if (kind === outputs) return;
  throw new InputError(`the teacher answers with ${kindName(outputs)}, but ${other} with ${kindName(kind)}`, {
    field: '/teacher',
  });
}

export function learnedIn(result: Result | MachineResult): Behaviour {
  return fromAnyModel('model' in result ? result.model : result.machine);
}
