import type { Baseline } from '../../server/schemas/baselines.js';

export interface BaselineProps {
  baseline: Baseline;
  /** To be called after anything that changes the baseline. */
  onChange: () => void;
}
