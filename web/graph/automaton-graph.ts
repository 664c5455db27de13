import { hasBit, membersOf } from '../../automata/bitset.js';
import { union } from '../../automata/words/char-set.js';
import { characterSets } from '../../formats/text/classes.js';
import { mergedEdges } from '../../automata/nfa/merged-edges.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { writeClass } from '../../formats/regex/class-writer.js';
import { isCharacter } from '../../automata/words/word.js';
import { symbolName } from '../words/symbols.js';
import { type Graph, type GraphEdge, type GraphNode } from './graph.js';

const LINE_LENGTH = 22;
const MAX_LINES = 4;
/** This many consecutive characters, or more, are written as a range. */
const MIN_RANGE = 4;

/** States keep their numbers as nodes. All transitions between two states share one edge. */
export function automatonGraph(nfa: Nfa): Graph {
  const states = Array.from({ length: nfa.size }, (_, state): GraphNode => {
    return { label: String(state), kind: hasBit(nfa.accepting, state) ? 'accepting' : 'state' };
  });
  const entries = membersOf(nfa.initial).map((to, i) => ({ from: nfa.size + i, to, label: [] }));
  return {
    shape: 'automaton',
    nodes: [...states, ...entries.map((): GraphNode => ({ label: '', kind: 'entry' }))],
    edges: [...entries, ...labelledEdges(nfa)],
  };
}

function labelledEdges(nfa: Nfa): GraphEdge[] {
  const labelOf = labeller(nfa);
  return mergedEdges(nfa).map(({ from, to, letters }) => {
    return { from, to, label: wrapped(labelOf(letters)) };
  });
}

/** Breaks at spaces where it can. A long line would push the states far apart. */
function wrapped(label: string): string[] {
  const lines =
    label.match(new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?= |$)|\\S.{${LINE_LENGTH - 1}}`, 'gsu')) ?? [];
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), '…'] : lines;
}

/** Letters that stand for characters merge into one class. Any others are listed. */
function labeller(nfa: Nfa): (letters: readonly number[]) => string {
  const names = nfa.alphabet.map((symbol) => symbolName(symbol, nfa.classes));
  const sets = nfa.classes && nfa.alphabet.every(isCharacter) ? characterSets(nfa) : undefined;
  // With a comma in the alphabet, commas between symbols would be misread.
  const separator = names.some((name) => name.includes(',')) ? ' ' : ', ';
  return (letters) =>
    sets && letters.length > 1
      ? writeClass(union(letters.map((letter) => sets[letter])))
      : withRanges(letters.map((letter) => names[letter])).join(separator);
}

function withRanges(symbols: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const symbol of symbols) {
    const run = runs.at(-1);
    if (run && follows(run[run.length - 1], symbol)) run.push(symbol);
    else runs.push([symbol]);
  }
  return runs.flatMap((run) => (run.length < MIN_RANGE ? run : `${run[0]}–${run[run.length - 1]}`));
}

function follows(earlier: string, later: string): boolean {
  return /^[\da-z]{2}$/i.test(earlier + later) && later.charCodeAt(0) === earlier.charCodeAt(0) + 1;
}
