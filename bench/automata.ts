import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fromModel } from '../formats/model-json.js';
import { readAutomaton } from '../formats/read.js';
import { Nfa, type Transition } from '../automata/nfa/nfa.js';
import { Random } from '../automata/random.js';

const MOVES_PER_STATE_AND_LETTER = 1.25;

/** The folder of other people's automata, which is not part of the repository. */
export const CORPUS = process.env.RESIDUA_CORPUS;

export const corpusText = (name: string): string =>
  readFileSync(join(CORPUS ?? '', 'inclusion', name), 'utf8');

export async function corpusAutomaton(name: string): Promise<Nfa> {
  return (await readAutomaton(corpusText(name))).nfa;
}

/** Automata from model checking, by their place in the corpus. None, with a warning, if there is no corpus. */
export async function modelCheckingAutomata(paths: readonly string[]): Promise<[name: string, Nfa][]> {
  if (CORPUS === undefined) {
    console.warn('RESIDUA_CORPUS is not set, so the automata from model checking are left out.');
    return [];
  }
  return Promise.all(paths.map(async (path) => [basename(path), await corpusAutomaton(`../${path}.timbuk`)]));
}

export function targetAutomaton(name: string): Nfa {
  return fromModel(JSON.parse(readFileSync(new URL(`targets/${name}.json`, import.meta.url), 'utf8')));
}

/** Over two letters, with half of the states accepting, and as dense as makes the largest DFAs. */
export function randomNfas(count: number, size: number): Nfa[] {
  const random = new Random(size);
  const states = [...new Array(size).keys()];
  const movesOn = (letter: number): Transition[] =>
    Array.from({ length: MOVES_PER_STATE_AND_LETTER * size }, () => [
      random.below(size),
      letter,
      random.below(size),
    ]);
  return Array.from({ length: count }, () =>
    Nfa.from({
      alphabet: ['a', 'b'],
      size,
      initial: [0],
      accepting: states.filter(() => random.fraction() < 0.5),
      transitions: [0, 1].flatMap(movesOn),
    }),
  );
}
