import { type Literal, literalsIn } from './literals.js';
import { type Samples, samplesOf } from './sampler.js';

export interface Suggestions {
  /** To be asked as they are. */
  readonly words: readonly string[];
  /** To be put into accepted words. */
  readonly pieces: readonly string[];
}

interface Clue extends Samples, Pick<Literal, 'kind' | 'at'> {}

/** How many clues of each kind are used, nearest first to one that the model bears out. */
const MOST_CLUES = { pattern: 200, string: 600, word: 100 };
/** A pattern of which the model accepts nothing gets this many tries. */
const FIRST_TRIES = 4;
const MOST_WORDS = 3000;
const MOST_PIECES = 400;

const cluesByHints = new WeakMap<readonly string[], Clue[][]>();

/**
 * What the hints suggest, given which texts the model accepts. Hints may be a whole source tree, so a clue
 * counts for more the nearer it stands to one that has proved right.
 */
export function suggestionsFrom(
  hints: readonly string[] | undefined,
  accepts: (text: string) => boolean,
): Suggestions {
  if (hints === undefined) return { words: [], pieces: [] };
  const texts = cluesByHints.get(hints) ?? hints.map(cluesIn);
  cluesByHints.set(hints, texts);
  const ranked = texts.flatMap((clues) => withDistances(clues, accepts));
  ranked.sort((left, right) => left.distance - right.distance);
  const [patterns, strings, others] = (['pattern', 'string', 'word'] as const).map((kind) =>
    ranked.filter(({ clue }) => clue.kind === kind).slice(0, MOST_CLUES[kind]),
  );
  const words = [...patterns, ...strings, ...others].flatMap(({ clue, distance }) =>
    distance === 0 ? clue.words : clue.words.slice(0, FIRST_TRIES),
  );
  const pieces = [...patterns, ...strings]
    .sort((left, right) => left.distance - right.distance)
    .flatMap(({ clue }) => [...clue.pieces, ...clue.words.slice(0, FIRST_TRIES)]);
  return {
    words: [...new Set(words)].slice(0, MOST_WORDS),
    pieces: [...new Set(pieces)].slice(0, MOST_PIECES),
  };
}

function cluesIn(hint: string): Clue[] {
  const clues = literalsIn(hint).map(({ kind, text, flags, at }) => ({
    kind,
    at,
    ...(kind === 'pattern' ? samplesOf(text, flags) : { words: [text], pieces: [] }),
  }));
  return clues.sort((left, right) => left.at - right.at);
}

/** Farther than anything within one hint. */
const FAR = 2 ** 30;

function withDistances(
  clues: readonly Clue[],
  accepts: (text: string) => boolean,
): { clue: Clue; distance: number }[] {
  const isRight = clues.map(({ words }) => words.some(accepts));
  const sweep = (order: number[]): number[] => {
    const distances: number[] = [];
    let last = -FAR;
    for (const index of order) {
      if (isRight[index]) last = clues[index].at;
      distances[index] = Math.abs(clues[index].at - last);
    }
    return distances;
  };
  const [ahead, behind] = [sweep([...clues.keys()]), sweep([...clues.keys()].reverse())];
  return clues.map((clue, index) => ({ clue, distance: Math.min(ahead[index], behind[index]) }));
}
