import { measure } from '../validators/measure.js';
import { SUBJECTS } from '../validators/subjects.js';

export function run(): Promise<void> {
  return measure(SUBJECTS);
}
