import { counted } from '../automata/figures.js';
import type { Progress } from '../engine/run.js';

/** A log file wants an occasional line, where a terminal can take a live one. */
const LOG_INTERVAL_MS = 2000;

/** Shows the latest line on standard error. */
export function statusLine(): (line: string) => void {
  let lastLine = performance.now();
  return (line) => {
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${line}\r`);
    } else if (performance.now() - lastLine >= LOG_INTERVAL_MS) {
      lastLine = performance.now();
      process.stderr.write(`${line}\n`);
    }
  };
}

/** Shows the progress of a run. */
export function progressLine(): (progress: Progress) => void {
  const show = statusLine();
  return ({ round, states, membershipQueries, testQueries, rate }) => {
    const queries = counted(membershipQueries + testQueries, 'query', 'queries');
    const hypothesis = round === 0 ? '' : `round ${round}, ${counted(states, 'state')}, `;
    show(`${hypothesis}${queries}, ${rate.toFixed(rate < 10 ? 1 : 0)}/s`);
  };
}
