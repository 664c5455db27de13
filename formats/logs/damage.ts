import { InputError } from '../../automata/errors.js';

export function damaged(cause: string): InputError {
  return new InputError(`the file is damaged: ${cause}`);
}

export function cutShort(): InputError {
  return new InputError('the file is cut short, or damaged');
}
