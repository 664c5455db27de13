import { canonicalRfa } from '../../../automata/constructions/canonical.js';
import type { Nfa } from '../../../automata/nfa/nfa.js';
import { TEXT, wordKey } from '../../../automata/words/word.js';
import { acceptedWords } from '../../../automata/words/enumerate.js';
import { fromModel } from '../../../formats/model-json.js';
import { compare } from '../../../formats/text/compare.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { automatonTeacher } from '../../../teachers/exact.js';
import type { Answer, Fact } from '../../answers/fact.js';
import { runLearning } from '../../loop.js';
import type { Oracle } from '../oracle.js';
import { Belief, cluesOf, looksLikeFormat } from './shapes/belief.js';
import { matches } from './shapes/filler.js';
import type { Clue, Fit } from './shapes/fit.js';
import { isWordField, parse } from './shapes/layout.js';
import { patternOf } from './shapes/pattern.js';
import { describeParts } from './shapes/plain-words.js';
import { Statements, type Testimony } from './testimony.js';

interface Suspect extends Answer {
  /** The size of an automaton that fits all the answers once this one is reversed. */
  readonly states: number;
  /** The format in plain words, once it is. */
  readonly description?: string;
}

const MAX_SUSPECTS = 5;
const MANY_WORDS = 1000;
const WORDS_OF_A_HABIT = 4;
const BUDGET_MS = 3000;
/** How much likelier the answers must become with one reversed, in bits. */
const SLIP_BITS = 7;

const MAY_STRAY: readonly Fact['origin'][] = ['counterexample', 'example'];

const contentWithFacts: Oracle = {
  judge: () => Promise.resolve({ kind: 'verdict', verdict: { kind: 'approved' } }),
};

/**
 * The answers that look like slips, likeliest first. A correction was meant. So was an example or a counterexample,
 * unless it stands all alone against a pattern of symbols, as a stray click would. The newest are tried first,
 * until the time budget is spent.
 */
export async function findSuspects(hypothesis: Nfa, testimony: Testimony): Promise<Suspect[]> {
  const said = new Statements(testimony);
  const replies = said.answers.filter(({ origin }) => origin === 'membership').reverse();
  const deadline = performance.now() + BUDGET_MS;
  const isFormat = looksLikeFormat(said);
  const picked = isFormat ? [] : said.answers.filter(({ origin }) => MAY_STRAY.includes(origin)).reverse();
  const byShape = isFormat ? outOfShape(said, replies, deadline - BUDGET_MS / 2) : [];
  const bySize =
    testimony.alphabet === TEXT ? [] : await inflating(hypothesis, said, [...picked, ...replies], deadline);
  const named = new Set(byShape.map(({ word }) => wordKey(word)));
  return [...byShape, ...bySize.filter(({ word }) => !named.has(wordKey(word)))].slice(0, MAX_SUSPECTS);
}

/** The replies that a much plainer format would explain, were they reversed. */
function outOfShape(said: Statements, replies: readonly Fact[], deadline: number): Suspect[] {
  const clues = cluesOf(said);
  const current = new Belief(clues, said).best;
  const found: (Suspect & { gain: number })[] = [];
  for (const { word, accepted } of replies.toSorted((a, b) => Number(b.accepted) - Number(a.accepted))) {
    if (performance.now() > deadline) break;
    const at = clues.findIndex(({ text }) => text === word.join(''));
    const others = at < 0 ? [] : clues.toSpliced(at, 1);
    if (!others.some((clue) => clue.accepted)) continue;
    const { best } = new Belief([...others, { ...clues[at], accepted: !accepted }], said);
    const gain = current.bits - best.bits;
    const standsOut = gain >= SLIP_BITS || (accepted && gain > 0 && hasOddLength(clues[at], current));
    if (!standsOut || matches(best, clues[at]) === accepted) continue;
    const states = canonicalRfa(compileRegex({ pattern: patternOf(best), flags: 'u' })).size;
    found.push({ word, accepted, states, description: describeParts(best.layout, best.fillers), gain });
  }
  return found
    .sort((a, b) => b.gain - a.gain)
    .map(({ word, accepted, states, description }) => ({ word, accepted, states, description }));
}

/** Whether some field has one length in every accepted word but this one. */
function hasOddLength(clue: Clue, { layout, seen }: Fit): boolean {
  return (parse(layout, clue) ?? []).some(([part, value]) => {
    const others = (seen.get(part) ?? []).filter(({ length }) => length !== value.length);
    const isAlone = isWordField(part) && others.length === (seen.get(part) ?? []).length - 1;
    return (
      isAlone &&
      others.length >= WORDS_OF_A_HABIT &&
      others.every(({ length }) => length === others[0].length)
    );
  });
}

/**
 * The answers whose reversal would make the automaton markedly smaller. The learning is run again for each, with
 * the latest hypothesis standing in for the person on words they never saw.
 */
async function inflating(
  hypothesis: Nfa,
  { answers, book }: Statements,
  candidates: readonly Fact[],
  deadline: number,
): Promise<Suspect[]> {
  const signal = AbortSignal.timeout(Math.max(0, Math.round(deadline - performance.now())));
  const fitting = async (story: readonly Fact[]): Promise<Nfa | undefined> => {
    const outcome = await runLearning({
      teacher: automatonTeacher(hypothesis),
      oracle: contentWithFacts,
      facts: story,
      infer: (word) => book.ruleFor(word)?.accepted,
      settings: { maxStates: hypothesis.size + 1 },
      signal,
    });
    return outcome.status === 'done' ? fromModel(outcome.result.model) : undefined;
  };

  const size = Math.min(canonicalRfa(hypothesis).size, (await fitting(answers))?.size ?? Infinity);
  const suspects: Suspect[] = [];
  for (const doubted of candidates) {
    if (performance.now() > deadline) break;
    const { word, accepted, origin } = doubted;
    const plainer = await fitting(
      answers.map((fact) => (fact === doubted ? { ...fact, accepted: !accepted } : fact)),
    );
    if (!plainer || !isMarkedlySmaller(plainer.size, size)) continue;
    if (origin === 'membership' || isLoneException(hypothesis, plainer))
      suspects.push({ word, accepted, states: plainer.size });
  }
  return suspects.sort((a, b) => a.states - b.states);
}

/** Whether one word is all that parts two languages, of which the plainer is infinite. */
function isLoneException(hypothesis: Nfa, plainer: Nfa): boolean {
  const { onlyLeft, onlyRight, more } = compare(hypothesis, plainer, 1);
  if ((onlyLeft && onlyRight) || more.onlyLeft.length + more.onlyRight.length > 0) return false;
  let count = 0;
  for (const { length } of acceptedWords(plainer))
    if (length >= plainer.size || ++count > MANY_WORDS) return true;
  return false;
}

/** Reversing the only accepted word always leaves the empty language, which says nothing against that word. */
function isMarkedlySmaller(states: number, size: number): boolean {
  return states > 0 && size - states >= Math.max(2, size / 5);
}
