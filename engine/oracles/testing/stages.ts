import type { Letters } from '../../../automata/words/word.js';
import { legibleForms } from './forms.js';
import type { Ground } from './ground.js';
import { covers, holes, signs, strangers } from './members.js';
import { probes } from './probes.js';
import { loops } from './pumps.js';
import { edits, identities, nests, sequels } from './sweeps.js';
import { appendices, cases, codes, renames, stutters, uniforms, wraps } from './variants.js';

export interface Stage {
  readonly words: (ground: Ground) => Iterable<Letters>;
  /** The most words that it gives, as a share of the model's allowance. */
  readonly share: number;
}

/** These come before the suite: they are the likeliest to find a difference. */
export const EARLY_STAGES: readonly Stage[] = [
  { words: ({ forms, walks }) => legibleForms(forms, walks), share: 1 / 8 },
  { words: covers, share: 2 },
  { words: edits, share: 1 / 2 },
  { words: uniforms, share: 1 / 8 },
  { words: cases, share: 1 / 8 },
  { words: renames, share: 1 / 8 },
  { words: stutters, share: 1 / 8 },
  { words: wraps, share: 1 / 4 },
  { words: loops, share: 1 / 8 },
  { words: nests, share: 1 / 16 },
  { words: probes, share: 1 / 8 },
];

export const LATE_STAGES: readonly Stage[] = [
  { words: strangers, share: 4 },
  { words: signs, share: 1 / 2 },
  { words: sequels, share: 1 / 4 },
  { words: appendices, share: 1 / 3 },
  { words: codes, share: 1 / 4 },
  { words: holes, share: 1 / 4 },
  { words: identities, share: 1 / 2 },
];
