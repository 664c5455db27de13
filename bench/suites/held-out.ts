import { measure } from '../validators/measure.js';
import { HELD_OUT } from '../validators/held-out.js';

export function run(): Promise<void> {
  return measure(HELD_OUT);
}
