import { hasBit, membersOf } from '../../automata/bitset.js';
import { mergedEdges } from '../../automata/nfa/merged-edges.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { arrowLabeller, inLines } from './arrow-labels.js';

/** What is drawn, whoever lays it out: Graphviz, Mermaid or the page. States keep their numbers. */
export interface Picture {
  readonly states: readonly PictureState[];
  readonly initial: readonly number[];
  readonly edges: readonly PictureEdge[];
  /** What the reader must know, and no shape shows. */
  readonly caption: readonly string[];
}

export interface PictureState {
  readonly accepting: boolean;
  /** In a Moore machine. */
  readonly output?: string | undefined;
  /** The steps that are written inside the state, and not drawn as arrows. */
  readonly folded: readonly string[];
}

export interface PictureEdge {
  readonly from: number;
  readonly to: number;
  /** All the transitions between the two states, broken into short lines. */
  readonly lines: readonly string[];
}

export function acceptorPicture(nfa: Nfa): Picture {
  const labelsOf = arrowLabeller(nfa);
  return {
    states: Array.from({ length: nfa.size }, (_, state) => ({
      accepting: hasBit(nfa.accepting, state),
      folded: [],
    })),
    initial: membersOf(nfa.initial),
    edges: mergedEdges(nfa).map(({ from, to, letters }) => ({ from, to, lines: inLines(labelsOf(letters)) })),
    caption: [
      ...(nfa.size === 0 ? ['no states: the language is empty'] : []),
      ...(nfa.maxLength === undefined ? [] : [`words of at most ${nfa.maxLength} characters`]),
    ],
  };
}

/** The text of a state: its number and output, and then its folded steps. */
export function stateLines({ output, folded }: PictureState, number: number): string[] {
  return [output === undefined ? String(number) : `${number}: ${output}`, ...folded];
}
