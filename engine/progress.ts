import type { Progress, Standing } from './run.js';

const INTERVAL_MS = 250;
/** The rate is taken over this many intervals, so that it follows the teacher without flickering. */
const WINDOW = 20;

/** Reports progress until the returned function is called. */
export function watchProgress(standing: () => Standing, report: (progress: Progress) => void): () => void {
  const sample = (now: Standing): { time: number; queries: number } => ({
    time: performance.now(),
    queries: now.membershipQueries + now.testQueries,
  });
  const samples = [sample(standing())];
  const timer = setInterval(() => {
    const now = standing();
    const [oldest, newest] = [samples[0], sample(now)];
    if (samples.push(newest) > WINDOW) samples.shift();
    report({ ...now, rate: (1000 * (newest.queries - oldest.queries)) / (newest.time - oldest.time) });
  }, INTERVAL_MS);
  return () => clearInterval(timer);
}
