import type { Nfa } from '../nfa.js';
import { namesOf, spell } from './legend.js';

export interface PictureEdge {
  readonly from: number;
  readonly to: number;
  /** The symbols of all the transitions between the two states, broken into short lines. */
  readonly lines: string[];
}

const LINE_LENGTH = 24;

/** One edge for each pair of states, which is how a person wants to see them. */
export function pictureEdges(nfa: Nfa): PictureEdge[] {
  const labels = spell(namesOf(nfa)).map(unmistakable);
  const edges = new Map<number, PictureEdge>();
  for (const [from, letter, to] of nfa.transitions()) {
    const lines = edges.get(from * nfa.size + to)?.lines;
    const label = labels[letter];
    if (!lines) edges.set(from * nfa.size + to, { from, to, lines: [label] });
    else if (lines[lines.length - 1].length + label.length < LINE_LENGTH)
      lines[lines.length - 1] += `, ${label}`;
    else lines.push(label);
  }
  return [...edges.values()];
}

/** Quotes a symbol that could pass for a list, a gap or an ε-move. */
function unmistakable(label: string): string {
  if (label === ' ') return '␣';
  return /^\s|\s$|, |^[,ε␣]$/.test(label) ? `'${label}'` : label;
}
