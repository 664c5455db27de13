import type { Behaviour } from '../../formats/behaviour.js';
import type { Teacher } from '../../teachers/teacher.js';
import type { Ask } from '../oracles/testing/shorten.js';
import type { Verdict } from '../result.js';

export function concludeOnText(
  verdict: Verdict,
  _model: Behaviour,
  _teacher: Teacher,
  _ask: Ask,
): Promise<{ verdict: Verdict; notices: string[] }> {
  return Promise.resolve({ verdict, notices: [] });
}
