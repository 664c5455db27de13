import { figure } from '../../automata/figures.js';
import { align } from '../text/align.js';
import { hasBit, membersOf } from '../../automata/bitset.js';
import { Budget } from '../../automata/budget.js';
import {
  ASTRAL,
  charSetOf,
  contains,
  intersect,
  sizeOf,
  subtract,
  union,
} from '../../automata/words/char-set.js';
import { characterSets, wellFormed } from '../text/classes.js';
import { InputError, LimitError } from '../../automata/errors.js';
import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { withoutLimit } from '../../automata/nfa/length-limit.js';
import { acceptedWords } from '../../automata/words/enumerate.js';
import { Random } from '../../automata/random.js';
import { trim } from '../../automata/nfa/trim.js';
import { separatorOf } from '../../automata/words/word.js';
import { Algebra } from './algebra.js';
import { compileRegex } from './compile.js';
import { smallDfa } from './letters.js';
import { withLengthLimit } from './length-look-ahead.js';
import { writeSet } from './term-writer.js';
import { TermGraph } from './term-graph.js';
import type { Shape, Term } from './terms.js';

const DEFAULT_MAX_LENGTH = 100_000;
const READABLE_LENGTH = 120;
const MAX_STATES = 10_000;
const STEPS_PER_AUTOMATON = 400_000;
/** So that asking only for a short regex is quick, even when there is none. */
const STEPS_PER_CHARACTER = 150;
const TRANSITIONS_IN_ALL_ATTEMPTS = 2_000;

/** Ways to eliminate states, the most promising first. A large automaton gets only the first few. */
const STRATEGIES = [
  { slack: 2, shuffled: false },
  { slack: -2, shuffled: false },
  ...[0, 2, -2, 0].map((slack) => ({ slack, shuffled: true })),
].flatMap((strategy) => (['out', 'in', undefined] as const).map((sharing) => ({ ...strategy, sharing })));
const LEAST_ATTEMPTS = 3;

/** What each letter is written as. A letter with nothing is left out. */
type Labels = readonly (Shape | undefined)[];

/**
 * A short regex for the language, which `compileRegex` reads back. It matches words as a person types them,
 * and is a `/…/u` literal only if it needs that flag. Throws a `LimitError` rather than pass `maxLength`.
 */
export function toRegex(limited: Nfa, maxLength = DEFAULT_MAX_LENGTH): string {
  const nfa = withoutLimit(limited);
  const useful = trim(nfa);
  if (useful.size === 0) return '[]';
  const labels = labelsOf(nfa);
  const sets = labels.flatMap((label) => (label.kind === 'set' ? [label.set] : []));
  const limit = limitThatMatters(limited);
  const hasAstral = sets.some((set) => intersect(set, ASTRAL).length > 0);
  const looksNegated = sets.some((set) => contains(set, 0xffff));
  // Without the flag, a limit would count an astral character twice.
  const mayBeBare =
    limit === undefined && (hasAstral || looksNegated) && !sets.some((set) => namesProperty(writeSet(set)));
  const bare = mayBeBare ? shortestPattern(useful, labels.map(withoutFlag), maxLength) : undefined;
  if (bare !== undefined && readsBack(bare, nfa)) return bare;

  let pattern = shortestPattern(useful, labels, maxLength);
  const characters = union(characterSets(nfa));
  const needsFlag =
    hasAstral ||
    namesProperty(pattern ?? '') ||
    (limit !== undefined && intersect(characters, ASTRAL).length > 0);
  if (pattern !== undefined && limit !== undefined)
    pattern = withLengthLimit(pattern, needsFlag ? 'u' : '', limit, characters);
  const regex = pattern !== undefined && needsFlag ? `/${pattern}/u` : pattern;
  if (regex === undefined || regex.length > maxLength) {
    throw new LimitError(`no regex of at most ${figure(maxLength)} characters was found for this automaton`);
  }
  const spaced = separatorOf(nfa.alphabet) && nfa.alphabet.find((symbol) => symbol.includes(' '));
  if (spaced && !readsBack(regex, nfa)) {
    throw new InputError(
      `no regex fits: with a space inside the symbol ${JSON.stringify(spaced)}, different words are typed alike`,
    );
  }
  return regex;
}

/** The regex, if there is one that is short enough for a person to read. */
export function shortRegex(nfa: Nfa): string | undefined {
  try {
    return toRegex(nfa, READABLE_LENGTH);
  } catch (error) {
    if (error instanceof LimitError || error instanceof InputError) return undefined;
    throw error;
  }
}

function limitThatMatters(nfa: Nfa): number | undefined {
  const { maxLength } = nfa;
  return maxLength === undefined || acceptedWords(withoutLimit(nfa), maxLength + 1).next().done
    ? undefined
    : maxLength;
}

function namesProperty(pattern: string): boolean {
  return /\\[pP]\{/.test(pattern.replaceAll('\\\\', ''));
}

function labelsOf(nfa: Nfa): Shape[] {
  return characterSets(nfa).map((set, letter) => {
    const text = nfa.alphabet[letter];
    if (wellFormed(text) !== text) {
      throw new InputError(`no regex fits: the symbol ${JSON.stringify(text)} holds half a surrogate pair`);
    }
    return sizeOf(set) > 1 || (text.length === 1 && set.length > 0)
      ? { kind: 'set', set }
      : { kind: 'text', text };
  });
}

/** A guess at what a regex without the `u` flag said: there, `.` and `[^a]` take astral characters in halves. */
function withoutFlag(label: Shape): Shape | undefined {
  if (label.kind !== 'set') return label;
  const set = contains(label.set, 0xffff) ? union([label.set, ASTRAL]) : subtract(label.set, ASTRAL);
  return set.length > 0 ? { kind: 'set', set } : undefined;
}

function readsBack(pattern: string, nfa: Nfa): boolean {
  try {
    return equivalenceWitness(...align(compileRegex({ pattern }), nfa)) === null;
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return false;
    throw error;
  }
}

function shortestPattern(nfa: Nfa, labels: Labels, maxLength: number): string | undefined {
  let best: string | undefined;
  for (const automaton of likelyAutomata(nfa, maxLength)) {
    const random = new Random(1);
    const budget = new Budget('the regex', Math.min(STEPS_PER_CHARACTER * maxLength, STEPS_PER_AUTOMATON));
    const attempts = LEAST_ATTEMPTS + TRANSITIONS_IN_ALL_ATTEMPTS / automaton.transitionCount;
    let isPromising = false;
    for (const [attempt, { slack, shuffled, sharing }] of STRATEGIES.slice(0, attempts).entries()) {
      // Further attempts polish a regex, but do not make a huge one short.
      if ((attempt >= LEAST_ATTEMPTS && !isPromising) || (shuffled && best === undefined)) break;
      // An edge can still shrink, when options are merged, but seldom by half.
      const hopeless = 2 * (best?.length ?? maxLength) + 20;
      const term = budget.attempt(Infinity, (share) => {
        const graph = graphOf(automaton, labels, new Algebra(share, slack), hopeless);
        if (sharing) graph.shareEdges(sharing);
        return graph.eliminate(() => (shuffled ? 8 ** random.fraction() : 1));
      });
      if (term === undefined) continue;
      isPromising = true;
      const pattern = finish(term);
      if (pattern.length <= maxLength && (!best || effortToRead(pattern) < effortToRead(best)))
        best = pattern;
    }
  }
  return best;
}

/** A group is harder to take in than its two characters suggest: `[ab]*a[ab]` beats `(b*a)+[ab]`. */
function effortToRead(pattern: string): number {
  return pattern.length + pattern.split('(').length;
}

/** One language has automata that give very different regexes. Those much larger than the given one rarely win. */
function likelyAutomata(nfa: Nfa, maxLength: number): Nfa[] {
  const maxStates = Math.max(maxLength, 2 * nfa.size);
  const [dfa, mirrored] = [smallDfa(nfa, maxStates), smallDfa(nfa.reverse(), maxStates)?.reverse()];
  const automata = dfa && nfa.isDeterministic() ? [dfa, mirrored] : [dfa, mirrored, nfa];
  return automata.flatMap((each) => (each ? trim(each) : [])).filter(({ size }) => size <= MAX_STATES);
}

function graphOf(nfa: Nfa, labels: Labels, algebra: Algebra, maxLength: number): TermGraph {
  const graph = new TermGraph(nfa.size, algebra, maxLength);
  const terms = labels.map((label) => label && algebra.make(label));
  const space = separatorOf(nfa.alphabet) ? algebra.make({ kind: 'set', set: charSetOf(' ') }) : undefined;
  for (const state of membersOf(nfa.accepting)) graph.add(state, graph.end, algebra.empty);
  for (const state of membersOf(nfa.initial)) {
    if (!space) graph.add(graph.start, state, algebra.empty);
    else if (hasBit(nfa.accepting, state)) graph.add(graph.start, graph.end, algebra.empty);
  }
  for (const [from, letter, to] of nfa.transitions()) {
    const term = terms[letter];
    if (term === undefined) continue;
    graph.add(from, to, space ? algebra.sequence([space, term]) : term);
    // The first symbol of a word has no space before it.
    if (space && hasBit(nfa.initial, from)) graph.add(graph.start, to, term);
  }
  return graph;
}

/** Makes visible what would be lost in copying: an empty pattern, and a space at either end. */
function finish({ source }: Term): string {
  return source === '' ? '()' : source.replace(/^ | $/g, '[ ]');
}
