import { ABSENT, type WordId } from '../word-trie.js';
import type { ObservationTree } from './observation-tree.js';

/** A candidate state, followed through the tree along the inputs chosen so far. */
export interface Track {
  readonly word: WordId;
  readonly chance: number;
}

interface Plan {
  /** In resets and steps, weighted by the chances of the tracks. */
  readonly cost: number;
  /** The inputs up to the first whose output tells tracks apart. */
  readonly inputs: number[];
}

/** How many inputs the search looks ahead for two tracks. Many tracks are soon split, and costly to follow. */
const LOOKAHEAD = 6;
/** Beyond this many, the likeliest tracks stand for the rest. */
const MOST_TRACKS = 32;

/**
 * The next inputs of an adaptive distinguishing sequence: those that single out one of `candidates` states of a
 * Mealy machine at the least expected cost. None, if it is cheaper to start again at a cost of `restart`.
 * The tracks come likeliest first.
 */
export function adaptiveSuffix(
  tree: ObservationTree,
  tracks: readonly Track[],
  candidates: number,
  restart: number,
): number[] {
  const lookahead = Math.max(2, LOOKAHEAD + 1 - Math.floor(Math.log2(tracks.length)));
  const costToFinish = (left: number): number => (left <= 1 ? 0 : restart * (1 + Math.log2(left - 1) / 2));

  function plan(tracks: readonly Track[], left: number, depth: number, bound: number): Plan {
    const chance = chanceOf(tracks);
    let best: Plan = { cost: chance * costToFinish(left), inputs: [] };
    if (tracks.length < 2 || depth === lookahead || chance >= bound) return best;
    const moves = movesOf(tree, tracks);
    for (const { letter, groups, known } of moves) {
      // A track that the tree cannot follow any further gains nothing.
      const lost = chance - groups.reduce((sum, group) => sum + chanceOf(group), 0);
      let cost = chance + lost * costToFinish(left);
      let rest: number[] = [];
      for (const group of groups) {
        const room = Math.min(bound, best.cost) - cost;
        if (room <= 0) {
          cost = Infinity;
          break;
        }
        const next = plan(group, left - known + group.length, depth + 1, room);
        cost += next.cost;
        if (groups.length === 1) rest = next.inputs;
      }
      if (cost < best.cost && (groups.length > 1 || rest.length > 0)) {
        best = { cost, inputs: [letter, ...rest] };
      }
    }
    return best;
  }
  const followed = tracks.slice(0, MOST_TRACKS);
  return plan(followed, candidates - tracks.length + followed.length, 0, Infinity).inputs;
}

const chanceOf = (tracks: readonly Track[]): number => tracks.reduce((sum, { chance }) => sum + chance, 0);

/** An input, and the tracks that are `known` to go on with it, grouped by their outputs. */
interface Move {
  readonly letter: number;
  readonly groups: Track[][];
  known: number;
}

/** Those that split the tracks most come first, so that the search soon has a good bound. */
function movesOf(tree: ObservationTree, tracks: readonly Track[]): Move[] {
  const moves: Move[] = [];
  for (const { word: parent, chance } of tracks) {
    for (let word = tree.firstChild(parent); word !== ABSENT; word = tree.nextSibling(word)) {
      const letter = tree.words.lastLetter(word);
      const move = (moves[letter] ??= { letter, groups: [], known: 0 });
      const group = move.groups.find(([first]) => tree.output(first.word) === tree.output(word));
      if (group) group.push({ word, chance });
      else move.groups.push([{ word, chance }]);
      move.known++;
    }
  }
  return moves
    .filter(({ known }) => known > 1)
    .sort((left, right) => right.groups.length - left.groups.length);
}
