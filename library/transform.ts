import { InputError } from '../automata/errors.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { isResCanonical, isRfa } from '../automata/constructions/residuality.js';
import { applyTransform, TRANSFORM_NAMES, type TransformName } from '../automata/constructions/transforms.js';
import { checkChoice } from './arguments.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface TransformOptions {
  /** The most states to build on the way, beyond which a `LimitError` is thrown. The default is 100,000. */
  readonly maxStates?: number | undefined;
}

/** Another automaton for the same language: `transform('canonical', model)`. */
export function transform(
  name: TransformName,
  model: AutomatonSource,
  { maxStates }: TransformOptions = {},
): Model {
  checkChoice('transform', name, TRANSFORM_NAMES);
  if (maxStates !== undefined && !(maxStates >= 1)) {
    throw new InputError('maxStates must be a number of at least 1', { field: '/maxStates' });
  }
  return toModel(applyTransform(name, toNfa(model), maxStates));
}

/** Whether the automaton is an RFA: each of its states accepts a residual of its language. */
export function isResidual(model: AutomatonSource): boolean {
  return isRfa(toNfa(model));
}

/** Whether the transform `res` gives the canonical RFA: the generalized double-reversal condition. */
export function residualizesToCanonical(model: AutomatonSource): boolean {
  return isResCanonical(toNfa(model));
}
