import type { Progress } from '../engine/run.js';
import { counted } from './output.js';

/** A log file wants an occasional line, where a terminal can take a live one. */
const LOG_INTERVAL_MS = 2000;

/** Shows progress on standard error. */
export function progressLine(): (progress: Progress) => void {
  let lastLine = performance.now();
  return ({ round, states, membershipQueries, testQueries, rate }) => {
    const queries = counted(membershipQueries + testQueries, 'query', 'queries');
    const line = `round ${round}, ${counted(states, 'state')}, ${queries}, ${rate.toFixed(rate < 10 ? 1 : 0)}/s`;
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${line}\r`);
    } else if (performance.now() - lastLine >= LOG_INTERVAL_MS) {
      lastLine = performance.now();
      process.stderr.write(`${line}\n`);
    }
  };
}
