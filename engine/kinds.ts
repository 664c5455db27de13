import { LEARNERS } from '../learner/learners.js';
import type { Asking, MachineLearnerSetup, Output } from '../learner/protocol.js';
import type { Teacher } from '../teachers/teacher.js';
import type { Behaviour } from '../formats/behaviour.js';
import { exactOracle } from './oracles/exact-oracle.js';
import type { Oracle } from './oracles/oracle.js';
import { DEFAULT_ALGORITHM, type Settings } from './settings.js';

export type AnyOracle = Oracle<Behaviour, Output>;

export type AnyLearner = (setup: MachineLearnerSetup) => Asking<Behaviour, Behaviour, Output>;

/** The learner for what this teacher answers with. */
export function learnerFor(
  _teacher: Teacher,
  { algorithm = DEFAULT_ALGORITHM }: Settings,
): Promise<AnyLearner> {
  return Promise.resolve(LEARNERS[algorithm]);
}

/** An exact oracle where the teacher's behaviour is known, and testing otherwise. */
export async function oracleFor(teacher: Teacher, settings: Settings): Promise<AnyOracle> {
  if (teacher.language) return exactOracle(teacher.language);
  const { testingOracle } = await import('./oracles/testing/testing-oracle.js');
  return testingOracle(settings, teacher);
}
