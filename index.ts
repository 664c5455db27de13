export type { InclusionOptions } from './library/decide-inclusion.js';
export type { CounterNetInput } from './formats/counter-net.js';
export type { Comparison } from './formats/text/compare.js';
export { InputError, LimitError } from './automata/errors.js';
export type { WriteFormat } from './formats/write.js';
export type { Model, ModelInput } from './automata/nfa/model.js';
export type { TransformName } from './automata/constructions/transforms.js';
export type { Word } from './automata/words/word.js';
export { accepts, acceptor } from './library/accepts.js';
export { assertConforms, check, type CheckOptions, relearn, type Relearned } from './library/check.js';
export { diff, type DiffOptions } from './library/diff.js';
export { readModel, type ReadModel, type ReadModelOptions, writeModel } from './library/formats.js';
export { learn, type LearnedRound, type LearnOptions } from './library/learn.js';
export type { AutomatonSource } from './library/source.js';
export { type GrammarSource, subset, type SubsetResult } from './library/subset.js';
export {
  isResidual,
  residualizesToCanonical,
  transform,
  type TransformOptions,
} from './library/transform.js';
export type { TeacherDescription } from './teachers/description.js';
export { TeacherError } from './teachers/teacher-error.js';
export type { TeacherFunction } from './teachers/open.js';
export type { CheckReport, Witness } from './engine/regression/report.js';
export type { Result, Stats, Verdict } from './engine/result.js';
