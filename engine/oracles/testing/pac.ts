import type { Nfa } from '../../../automata/nfa/nfa.js';
import { Random } from '../../../automata/random.js';
import type { Letters } from '../../../automata/words/word.js';
import { randomWord } from './probes.js';

/** Probably approximately correct: with probability 1 − δ, the model is wrong on at most ε of the words. */
export interface Pac {
  readonly epsilon: number;
  readonly delta: number;
}

const LONGEST_SAMPLE = 32;

export const PAC_DISTRIBUTION = `uniformly random words of a uniformly random length from 0 to ${LONGEST_SAMPLE}`;

/** Angluin's bound: the hypothesis of attempt i passes wrongly with probability δ/2^i, and these sum to δ. */
export function pacSampleSize({ epsilon, delta }: Pac, attempt: number): number {
  return Math.ceil((Math.log(1 / delta) + attempt * Math.LN2) / epsilon);
}

type Hypothesis = Pick<Nfa, 'alphabet' | 'targets'>;

/** Differs with the hypothesis, so that not even a resumed run draws the words that it was corrected on. */
export function seedFor({ targets }: Hypothesis, seed: number): number {
  return targets.reduce((hash, target) => Math.imul(hash + 1, 31) ^ target, seed);
}

export function* pacSample(hypothesis: Hypothesis, count: number, seed: number): Generator<Letters> {
  const width = hypothesis.alphabet.length;
  const random = new Random(seedFor(hypothesis, seed));
  for (let drawn = 0; drawn < count; drawn++) {
    yield randomWord(width, width === 0 ? 0 : random.below(LONGEST_SAMPLE + 1), random);
  }
}
