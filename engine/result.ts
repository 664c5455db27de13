import type { MachineModel } from '../automata/machines/machine-model.js';
import type { Model } from '../automata/nfa/model.js';
import type { Word } from '../automata/words/word.js';

/** No difference was found by testing, which proves only what `guarantee` says. */
export interface TestedVerdict {
  kind: 'tested';
  /** How many words the final model was tried on. */
  tests: number;
  /** In plain words, what the tests do and do not show. */
  guarantee: string;
  /** Set when a whole conformance suite passed: the model is right unless the system has more extra states. */
  extraStates?: number;
  /** Set when probably-approximately-correct sampling passed. */
  pac?: { epsilon: number; delta: number };
  /** Over text: the model as a regex, if that is short. */
  regex?: string;
  /** Over text: one accepted word of each form, which shows a person what is missing. */
  forms?: string[];
}

/** A person approved the model. */
export interface ApprovedVerdict {
  kind: 'approved';
  /** The words that they did not know. */
  skipped?: Word[];
}

/** How far a model can be trusted. `unfinished` marks the last hypothesis of a run that stopped early. */
export type Verdict =
  { kind: 'exact' } | TestedVerdict | ApprovedVerdict | { kind: 'unfinished'; reason: string };

export interface Stats {
  /** Distinct words that the learner put to the teacher, counterexamples included. */
  membershipQueries: number;
  /** Further distinct words, asked only to test hypotheses. */
  testQueries: number;
  equivalenceQueries: number;
  /** The total length of those words. */
  symbols: number;
  learnMs: number;
}

export interface Result {
  model: Model;
  verdict: Verdict;
  stats: Stats;
  /** Things worth telling the user, such as an example whose label the teacher contradicts. */
  notices?: string[];
}

export interface MachineStats extends Stats {
  /** How often the system was reset. For a Moore machine, that is once for each word. */
  resets: number;
  /** The inputs that the system was given. */
  steps: number;
}

export interface MachineResult extends Omit<Result, 'model'> {
  machine: MachineModel;
  stats: MachineStats;
}
