import { compareSystems, type SystemComparison } from '../../engine/comparison/compare-systems.js';
import type { JobContext } from '../jobs/job.js';
import type { CompareBody } from '../schemas/teachers.js';
import type { TeacherPolicy } from './policy.js';

export function compare(
  { left, right, alphabet, outputs, policy, ...settings }: CompareBody & { policy: TeacherPolicy },
  { signal }: JobContext,
): Promise<SystemComparison> {
  return compareSystems([left, right], { context: { ...policy, alphabet, outputs }, settings, signal });
}
