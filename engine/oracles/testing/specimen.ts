import { numberCanonically } from '../../../automata/constructions/canonical-numbering.js';
import { minimalDfa } from '../../../automata/constructions/dfa.js';
import { LimitError } from '../../../automata/errors.js';
import { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { respell } from '../../../automata/nfa/respell.js';
import { ALL_CHARACTERS, codePointOf, contains } from '../../../automata/words/char-set.js';
import { type Alphabet, isCharacter, type Letters, TEXT } from '../../../automata/words/word.js';
import type { Behaviour } from '../../../formats/behaviour.js';
import { characterSets } from '../../../formats/text/classes.js';
import { probeCharacters } from '../../text/characters.js';
import { type Audience, classifier } from './reading.js';
import { residualSuite, type Suite, wpSuite } from './suite.js';
import { Symbols } from './symbol-groups.js';
import { Walks } from './walks.js';

/** The words that get one answer: those accepted, or those with one output of a Moore machine. */
export interface Shape {
  readonly walks: Walks;
  readonly symbols: Symbols;
}

/** Of a machine with more outputs, those that take the longest words are explored. */
const MOST_SHAPES = 8;

/**
 * A model laid out for making tests, over a finite alphabet. For text that is the characters worth probing, so
 * the same stages serve both. It depends on the model's behaviour, and not on how its states are numbered.
 */
export class Specimen {
  readonly isText: boolean;
  readonly alphabet: Alphabet;
  readonly shapes: readonly Shape[];
  /** The letters that exhaustive tests run over: all of an alphabet, or one of each class of text. */
  readonly letters: readonly number[];
  readonly suite: Suite;
  /** The size of the minimal DFA or machine, unless it was too large to build. */
  readonly states: number | undefined;
  readonly #points: readonly number[];
  readonly #letterOf: ReadonlyMap<string, number>;
  readonly #carries: (character: string) => boolean;

  constructor(model: Behaviour, teacher: Audience | undefined, largestDfa: number) {
    const carries = teacher?.carries ?? ALL_CHARACTERS;
    this.isText = teacher?.alphabet === TEXT;
    this.alphabet = this.isText ? probeCharacters(carries, characterSets(model)) : model.alphabet;
    this.#points = this.alphabet.map(codePointOf);
    this.#letterOf = new Map(this.alphabet.map((symbol, letter) => [symbol, letter]));
    this.#carries = (character) => contains(carries, codePointOf(character));

    const laidOut = this.isText ? overProbes(model, this.alphabet) : model;
    const minimal = laidOut instanceof Machine ? minimalMachine(laidOut) : smallDfa(laidOut, largestDfa);
    this.states = minimal?.size;
    this.shapes = shapesOf(minimal ?? laidOut);
    this.letters = this.isText ? distinctLetters(minimal ?? laidOut) : [...this.alphabet.keys()];
    this.suite = minimal ? wpSuite(minimal, this.letters) : residualSuite(this.shapes[0].walks, this.letters);
  }

  /** A word over the specimen's alphabet, as the teacher takes it. */
  spell(word: Letters): Letters {
    return this.isText ? word.map((letter) => this.#points[letter]) : word;
  }

  /** A text over the specimen's alphabet, if that has its characters. */
  read(text: string): Letters | undefined {
    const letters = Array.from(text, (character) => this.#letterOf.get(character) ?? -1);
    return letters.includes(-1) ? undefined : letters;
  }

  /** A text as the teacher takes it, if it can. */
  textForTeacher(text: string): Letters | undefined {
    if (!this.isText) return this.read(text);
    return Array.from(text).every(this.#carries) ? Array.from(text, codePointOf) : undefined;
  }

  get hasCharacters(): boolean {
    return this.alphabet.every(isCharacter);
  }
}

/** One more letter, which leads nowhere, stands for the characters that are in none of the model's classes. */
function overProbes(model: Behaviour, probes: Alphabet): Behaviour {
  const letters = probes.map(codePointOf).map(classifier(characterSets(model)));
  if (!(model instanceof Machine)) {
    const spellings = letters.map((letter) => (letter < 0 ? null : [letter]));
    return respell(model.withMaxLength(undefined), probes, spellings);
  }
  const nowhere = model.size;
  const targets = Array.from({ length: nowhere + 1 }, (_, state) =>
    letters.map((letter) => (letter < 0 || state === nowhere ? nowhere : model.next(state, letter))),
  );
  return new Machine({
    kind: 'moore',
    alphabet: probes,
    targets: targets.flat(),
    outputs: [...model.outputs, ''],
  });
}

/** Determinized over one letter of each kind, which is many times quicker than over all. */
function smallDfa(nfa: Nfa, largest: number): Nfa | undefined {
  const firsts = firstOfEachKind(nfa);
  const kept = [...new Set(firsts)];
  const narrow = respell(
    nfa,
    kept.map((letter) => nfa.alphabet[letter]),
    kept.map((letter) => [letter]),
  );
  try {
    const dfa = minimalDfa(narrow, Math.max(largest, 4 * nfa.size));
    const spellings = firsts.map((first) => [kept.indexOf(first)]);
    return numberCanonically(respell(dfa, nfa.alphabet, spellings));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function distinctLetters(model: Behaviour): number[] {
  return [...new Set(firstOfEachKind(model))];
}

/** For each letter, the first that has the same transitions. */
export function firstOfEachKind(model: Behaviour): number[] {
  const columns = model.alphabet.map((): number[] => []);
  for (const [from, letter, to] of model.transitions()) columns[letter].push(from, to);
  const keys = columns.map(String);
  const firsts = new Map(keys.map((key, letter) => [key, letter] as const).reverse());
  return keys.map((key, letter) => firsts.get(key) ?? letter);
}

function shapesOf(model: Behaviour): Shape[] {
  const shapeOf = (nfa: Nfa): Shape => {
    const walks = new Walks(nfa);
    return { walks, symbols: new Symbols(walks) };
  };
  if (!(model instanceof Machine)) return [shapeOf(model)];
  const { alphabet, size, outputs } = model;
  const transitions = [...model.transitions()];
  // A minimal machine numbers its states by their shortest words.
  const deepestFirst = [...new Set(outputs)].reverse().slice(0, MOST_SHAPES);
  return deepestFirst.map((output) => {
    const accepting = [...outputs.keys()].filter((state) => outputs[state] === output);
    return shapeOf(Nfa.from({ alphabet, size, initial: [0], accepting, transitions }));
  });
}
