import { ASTRAL, type CharSet, contains, union } from '../../automata/words/char-set.js';
import { characterSets } from '../text/classes.js';
import { mergedEdges } from '../../automata/nfa/merged-edges.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { writeClass } from '../regex/class-writer.js';
import { writeSet } from '../regex/term-writer.js';
import { isCharacter } from '../../automata/words/word.js';
import { namesOf, spell } from './legend.js';

export interface PictureEdge {
  readonly from: number;
  readonly to: number;
  /** The symbols of all the transitions between the two states, broken into short lines. */
  readonly lines: string[];
}

const LINE_LENGTH = 24;

export function pictureEdges(nfa: Nfa): PictureEdge[] {
  const labelsOf = labeller(nfa);
  return mergedEdges(nfa).map(({ from, to, letters }) => ({
    from,
    to,
    lines: wrapped(labelsOf(letters)),
  }));
}

/** Where an edge has a class, all its characters merge into one. Other symbols are listed. */
function labeller(nfa: Nfa): (letters: readonly number[]) => string[] {
  const { alphabet, classes = {} } = nfa;
  const labels = spell(namesOf(nfa)).map(unmistakable);
  const sets = alphabet.every(isCharacter) ? characterSets(nfa) : undefined;
  return (letters) => {
    if (!sets || !letters.some((letter) => Object.hasOwn(classes, alphabet[letter]))) {
      return letters.map((letter) => labels[letter]);
    }
    return [showClass(union(letters.map((letter) => sets[letter])))];
  };
}

function showClass(members: CharSet): string {
  // A negated class of a regex without the `u` flag ends at U+FFFF, and is shown as it was written.
  const set = contains(members, 0xffff) ? union([members, ASTRAL]) : members;
  const pattern = writeSet(set);
  // In a picture, a dot is the character itself.
  return pattern === '.' ? writeClass(set) : pattern;
}

/** Quotes a symbol that could pass for a list, a gap or an ε-move. */
function unmistakable(label: string): string {
  if (label === ' ') return '␣';
  return /^\s|\s$|, |^[,ε␣]$/.test(label) ? `'${label}'` : label;
}

function wrapped([first, ...others]: readonly string[]): string[] {
  const lines = [first];
  for (const label of others) {
    if (lines[lines.length - 1].length + label.length < LINE_LENGTH) lines[lines.length - 1] += `, ${label}`;
    else lines.push(label);
  }
  return lines;
}
