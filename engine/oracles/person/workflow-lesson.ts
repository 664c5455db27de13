import { membersOf } from '../../../automata/bitset.js';
import { Nfa } from '../../../automata/nfa/nfa.js';
import { acceptedWords } from '../../../automata/words/enumerate.js';
import { type Letters, toWord, type Word, wordKey } from '../../../automata/words/word.js';
import { DEAD, END, LIVE, Merger, OPEN, type Place, treeOf } from './merge-states.js';
import { SAMPLES, type Assumption, type Exhibit, type Inquiry, type Statements } from './testimony.js';

/** After this many wrong guesses, the learner asks for itself. */
const MOST_REFUTED = 8;

/**
 * The next step in teaching a workflow. Each situation is asked about once, and those that allow the same steps
 * are taken for one. Once every step has its place, a step is assumed to lead where it led before.
 */
export function stepInWorkflow(
  said: Statements,
  steps: Word,
  prefixClosed: boolean,
  hurry: boolean,
): Inquiry | Assumption | undefined {
  const { alphabet } = said.testimony;
  const root = said.refutedGuesses > MOST_REFUTED ? undefined : treeOf(said, prefixClosed);
  if (!root) return undefined;
  const isLive = (place: Place | undefined): boolean => place !== undefined && (place.may & DEAD) === 0;
  const inquiryAt = ({ may, next }: Place, letters: Letters): Inquiry | undefined => {
    const after = toWord(letters, alphabet);
    const unknown = alphabet.filter((_, letter) => next[letter]?.may !== DEAD && !isLive(next[letter]));
    const isEndUnknown = (may & LIVE) === LIVE && !prefixClosed;
    const words = [...unknown.map((step) => [...after, step]), ...(isEndUnknown ? [after] : [])];
    const open = words.filter((word) => said.isOpen(word));
    if (open.length === 0 || hurry) return undefined;
    const possible = alphabet.filter(
      (step, letter) => isLive(next[letter]) || said.answerTo([...after, step]),
    );
    return {
      kind: 'membership',
      words: open,
      situation: { after, steps, possible, asksEnd: open.includes(after) },
    };
  };

  const merger = new Merger(root);
  const first = inquiryAt(root, []);
  if (first) return first;
  const assumed = new Set<string>();
  for (const { from, letter, place } of merger.frontier()) {
    const { states } = merger;
    if (!isLive(place)) {
      place.may = DEAD;
      continue;
    }
    const word = [...from.word, letter];
    const asBefore = states.flatMap(({ next }) => next[letter] ?? []).filter((to) => states.includes(to));
    const inquiry = inquiryAt(place, word);
    const allPlaced = alphabet.every((_, step) => [...states, place].some(({ next }) => isLive(next[step])));
    if (inquiry && !(allPlaced && merger.merge(from, letter, asBefore))) return inquiry;
    if (inquiry) assumed.add(word.join());
    else if (!merger.merge(from, letter, place.next.length > 0 ? [...asBefore, ...states] : asBefore))
      states.push(place);
  }
  for (const state of merger.states)
    if (state.may & END && state.next.every((to) => !isLive(to))) state.may &= ~OPEN & ~DEAD;
  const language = merger.automaton(alphabet);
  const joints = merger.merges
    .map(({ word }) => word)
    .sort((a, b) => Number(assumed.has(b.join())) - Number(assumed.has(a.join())));
  return {
    kind: 'assumption',
    language,
    exhibit: (hypothesis) => ({ samples: samplesAfter(joints, hypothesis, said) }),
  };
}

/** A guess can only be wrong after a run that was led into an earlier situation, so each sample goes on from one. */
function samplesAfter(joints: readonly Letters[], hypothesis: Nfa, said: Statements): Exhibit['samples'] {
  const { alphabet } = hypothesis;
  const endingFrom = (initial: Iterable<number>): Letters | undefined =>
    acceptedWords(Nfa.from({ ...hypothesis.parts(), initial })).next().value as Letters | undefined;
  const everywhere = Array.from({ length: hypothesis.size }, (_, state) => state);
  const starts = membersOf(hypothesis.initial);
  const follow = (word: Letters): number[] =>
    word.reduce((states, letter) => hypothesis.step(states, letter), starts);
  const finished = (word: Letters): Letters => [
    ...word,
    ...(endingFrom(follow(word)) ?? endingFrom(hypothesis.step(everywhere, word[word.length - 1])) ?? []),
  ];
  const steps = [...alphabet.keys()];
  const oneMore = joints.flatMap((joint) => steps.map((step) => [...joint, step]));
  const isRepeat = (word: Letters): number => Number(word.indexOf(word[word.length - 1]) < word.length - 1);
  const longer = oneMore
    .filter((word) => follow(word).length > 0)
    .flatMap((word) => steps.map((step) => [...word, step]));
  const candidates = [
    ...joints,
    ...[...oneMore.sort((a, b) => isRepeat(a) - isRepeat(b)), ...longer.slice(0, 100)].map(finished),
  ];
  const { asides = [] } = said.testimony;
  const isUnticked = (word: Word): boolean =>
    asides.some(
      (aside) =>
        aside.kind === 'situation' &&
        word.length > aside.after.length &&
        aside.after.every((step, at) => step === word[at]) &&
        !aside.next.includes(word[aside.after.length]),
    );
  const pick = (accepted: boolean): Word[] => {
    const words = candidates
      .filter((word) => hypothesis.accepts(word) === accepted)
      .map((word) => toWord(word, alphabet));
    return [
      ...new Map(
        words.filter((word) => said.isOpen(word) && !isUnticked(word)).map((word) => [wordKey(word), word]),
      ).values(),
    ].slice(0, SAMPLES);
  };
  return { accepted: pick(true), rejected: pick(false) };
}
