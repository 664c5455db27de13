export type { InclusionOptions } from './library/decide-inclusion.js';
export type { CounterNetInput } from './formats/counter-net.js';
export type { Comparison } from './formats/text/compare.js';
export { InputError, LimitError } from './automata/errors.js';
export type { WriteFormat } from './formats/write.js';
export type { MachineModel } from './automata/machines/machine-model.js';
export type { MachineComparison, OutputChange } from './formats/text/compare-machines.js';
export type { Model, ModelInput } from './automata/nfa/model.js';
export type { TransformName } from './automata/constructions/transforms.js';
export type { Word } from './automata/words/word.js';
export { accepts, acceptor } from './library/accepts.js';
export {
  assertConforms,
  check,
  checkMachine,
  type CheckMachineOptions,
  type CheckOptions,
  relearn,
  type Relearned,
} from './library/check.js';
export { compare, type CompareOptions } from './library/compare.js';
export { diff, type DiffOptions } from './library/diff.js';
export {
  readMachine,
  type ReadMachine,
  readModel,
  type ReadModel,
  type ReadModelOptions,
  writeModel,
  type WriteModelOptions,
} from './library/formats.js';
export { learn, type LearnedRound, type LearnOptions } from './library/learn.js';
export { learnMachine, type LearnMachineOptions } from './library/learn-machine.js';
export type { FileSource } from './library/logs/file-source.js';
export { pack, unpack } from './library/logs/pack.js';
export { countLines, diffOn, type DiffOnOptions, search, type SearchOptions } from './library/logs/search.js';
export type { ChangedLines, TrafficDiff } from './library/logs/traffic.js';
export { run, runner, select } from './library/run.js';
export type { AutomatonSource } from './library/source.js';
export { type GrammarSource, subset, type SubsetResult } from './library/subset.js';
export {
  isResidual,
  residualizesToCanonical,
  transform,
  type TransformOptions,
} from './library/transform.js';
export type { AcceptorDescription as TeacherDescription } from './teachers/released.js';
export { TeacherError } from './teachers/teacher-error.js';
export type { MealySystem, TeacherFunction } from './teachers/open.js';
export type { Disagreement, SystemComparison } from './engine/comparison/compare-systems.js';
export type { CheckReport, Witness } from './engine/regression/report.js';
export type { MachineResult, Result, Stats, Verdict } from './engine/result.js';
