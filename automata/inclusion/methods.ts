import { AntichainSearch, inclusionGoal } from './antichain.js';
import type { Budget } from '../budget.js';
import { inclusionWitness } from './witness.js';
import type { Nfa } from '../nfa/nfa.js';
import type { OrderOn } from '../quasiorders/quasiorder.js';
import { stateOrder } from '../quasiorders/state.js';
import { Subsets } from '../nfa/state-sets.js';
import type { Letters } from '../words/word.js';
import { gfpWitness } from './gfp.js';

/** Gives a shortest word that `left` accepts and `right` does not. With no order, the method chooses. */
type Method = (left: Nfa, right: Nfa, budget: Budget, orderOn?: OrderOn) => Letters | null;

/** FAIncWr grows prefixes, and keeps those that are minimal in a right order. */
const byPrefixes: Method = (left, right, budget, orderOn = stateOrder) =>
  new AntichainSearch(inclusionGoal(left, orderOn(new Subsets(right, budget)))).leastWitness();

/** FAIncW grows suffixes under a left order, which is FAIncWr in the mirror. */
const bySuffixes: Method = (left, right, budget, orderOn) =>
  byPrefixes(left.reverse(), right.reverse(), budget, orderOn)?.toReversed() ?? null;

export const METHODS = {
  antichain: (left, right, budget, orderOn) =>
    orderOn ? byPrefixes(left, right, budget, orderOn) : inclusionWitness(left, right, budget),
  words: bySuffixes,
  'words-right': byPrefixes,
  gfp: (left, right, budget, orderOn = stateOrder) => gfpWitness(left, right, orderOn, budget),
} satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;

export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];
