import { learnLazily } from './lazy/lazy.js';
import { learnWithTable } from './nl/nl.js';
import { CONGRUENCE, QUASIORDER } from './nl/relation.js';
import type { Learner } from './protocol.js';

export const ALGORITHMS = ['nl-lazy', 'nl', 'lstar'] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

export const LEARNERS: Record<Algorithm, Learner> = {
  'nl-lazy': learnLazily,
  nl: (setup) => learnWithTable(QUASIORDER, setup),
  lstar: (setup) => learnWithTable(CONGRUENCE, setup),
};
