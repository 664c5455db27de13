import type { Letters } from '../../../automata/words/word.js';
import type { Output } from '../../../learner/protocol.js';

/** A suffix, and what each state answers to it. */
export interface Separator {
  readonly suffix: Letters;
  readonly answers: readonly Output[];
}

/** A complete minimal DFA or machine, on those of its letters that are worth telling apart. */
export interface StateTable {
  readonly start: number;
  readonly letters: readonly number[];
  /** The suffixes whose answers can be read off the states. At least one. */
  readonly shortest: readonly Separator[];
  next(state: number, letter: number): number;
}

/**
 * A characterizing set: any two states differ on one of its suffixes. It starts from the shortest, and keeps
 * each suffix, a letter put before an earlier one, that splits states so far alike.
 */
export function separatorsOf(table: StateTable): Separator[] {
  const states = [...table.shortest[0].answers.keys()];
  const separators: Separator[] = [];
  let blocks = [states];
  const offer = (separator: Separator): void => {
    const finer = blocks.flatMap((block) => split(block, separator.answers));
    if (finer.length > blocks.length || separators.length === 0) separators.push(separator);
    blocks = finer;
  };

  table.shortest.forEach(offer);
  for (const { suffix, answers } of separators) {
    for (const letter of table.letters) {
      if (blocks.length === states.length) return separators;
      offer({
        suffix: [letter, ...suffix],
        answers: states.map((state) => answers[table.next(state, letter)]),
      });
    }
  }
  return separators;
}

function split(block: number[], answers: readonly Output[]): number[][] {
  if (block.every((state) => answers[state] === answers[block[0]])) return [block];
  const distinct = new Set(block.map((state) => answers[state]));
  return Array.from(distinct, (answer) => block.filter((state) => answers[state] === answer));
}

/** A few of the suffixes, chosen greedily, that together tell `state` from every other state. Never empty. */
export function identifiersOf(state: number, separators: readonly Separator[]): Letters[] {
  const identifiers: Letters[] = [];
  let rivals = [...separators[0].answers.keys()].filter((other) => other !== state);
  do {
    const { suffix, alike } = separators
      .map(({ suffix, answers }) => ({
        suffix,
        alike: rivals.filter((other) => answers[other] === answers[state]),
      }))
      .reduce((best, next) => (next.alike.length < best.alike.length ? next : best));
    identifiers.push(suffix);
    rivals = alike;
  } while (rivals.length > 0);
  return identifiers;
}
