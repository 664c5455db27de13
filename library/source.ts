import type { Behaviour } from '../formats/behaviour.js';
import { fromMachineModel, isMachineModel } from '../formats/machine-json.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { fromModel } from '../formats/model-json.js';
import { InputError } from '../automata/errors.js';
import type { ModelInput } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, type Word, wordParser } from '../automata/words/word.js';
import { describeValue, isList } from '../formats/common/json-text.js';
import { regexAsModel } from '../formats/regex/compile.js';

/** A language: a model, or a `RegExp` that must match the whole word. */
export type AutomatonSource = ModelInput | RegExp;

export function toBehaviour(source: AutomatonSource | MachineModel): Behaviour {
  return isMachineModel(source) ? fromMachineModel(source) : toNfa(source);
}

/** Takes a word as an array of symbols, or as text that a person would type. */
export function givenWordReader(alphabet: Alphabet): (word: Word | string) => Word {
  const parse = wordParser(alphabet);
  return (word) => {
    if (typeof word === 'string') return parse(word);
    if (isList(word) && word.every((symbol) => typeof symbol === 'string')) return word;
    throw new InputError(`a word is a string or an array of strings, not ${describeValue(word)}`);
  };
}

export function toNfa(source: AutomatonSource): Nfa {
  if (source instanceof RegExp) return regexAsModel(String(source));
  if (typeof source === 'string') {
    throw new InputError('expected a model or a RegExp, not a string; `readModel` reads the text of a file');
  }
  return fromModel(source);
}
