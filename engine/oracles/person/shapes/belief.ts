import { charactersOf, isCharacter, TEXT, type Word } from '../../../../automata/words/word.js';
import type { Answer } from '../../../answers/fact.js';
import { SAMPLES, type Exhibit, type GuessPart, type Statements } from '../testimony.js';
import { Doubts, type Rival } from './doubts.js';
import { matches, type Shape } from './filler.js';
import type { Clue, Fit } from './fit.js';
import { spellingOf } from './character-kinds.js';
import { isWordField, partsOf } from './layout.js';
import { patternOf } from './pattern.js';
import { describeParts } from './plain-words.js';
import { type Findings, searchLayouts } from './search-layouts.js';
import { WordWriter } from './word-writer.js';

/** Longer words are no everyday format. They stand as exceptions. */
const MAX_LENGTH = 100;
const MOST_EXAMPLES = 6;
const MOST_CLUES = 100;
const MISFITS_ADDED = 15;
/** A word is worth an answer of its own from this chance of a surprise. Below it, being a sample is enough. */
const WORTH_ASKING = 0.2;
/** A guess waits while its samples would leave more than this chance of an error unseen. */
const UNSEEN_ERROR = 0.01;
const CHANGES_EACH_WAY = 4;
const MAX_CHANGE_STEPS = 6;

/** Over fewer characters, a language is a textbook's, and the shapes of formats say nothing about it. */
const CHARACTERS_OF_A_FORMAT = 5;
const MOST_ANSWERS_OF_A_FORMAT = 2000;

/** Whether shapes are worth trying, if only for a second opinion. */
export function looksLikeFormat({ answers, testimony: { alphabet } }: Statements): boolean {
  const isText =
    alphabet === TEXT || (alphabet.length >= CHARACTERS_OF_A_FORMAT && alphabet.every(isCharacter));
  const isClue = ({ word, accepted }: Answer): boolean => accepted && word.join('').length <= MAX_LENGTH;
  return isText && answers.length <= MOST_ANSWERS_OF_A_FORMAT && answers.some(isClue);
}

/** The answers, and the words that the person's changes to a guess imply. */
export function cluesOf({ answers, testimony: { asides = [] } }: Statements): Clue[] {
  const said = new Map<string, Answer & { origin?: string }>(
    answers.map((fact) => [fact.word.join(''), fact]),
  );
  for (const aside of asides.toReversed()) {
    for (const implied of aside.kind === 'change' ? aside.implied : [])
      if (!said.has(implied.word.join(''))) said.set(implied.word.join(''), implied);
  }
  let examples = 0;
  return Array.from(said)
    .filter(([text]) => text.length <= MAX_LENGTH)
    .map(([text, { accepted, origin }]) =>
      clueOf(text, accepted, accepted && origin === 'example' && ++examples <= MOST_EXAMPLES),
    );
}

export function clueOf(text: string, accepted: boolean, isExample = false): Clue {
  return { ...spellingOf(text), accepted, isExample };
}

/** Of a long list, a spread of the clues is searched, and then again with some that were got wrong. */
function search(clues: readonly Clue[]): Findings {
  if (clues.length <= MOST_CLUES) return searchLayouts(clues);
  const stride = Math.ceil((2 * clues.length) / MOST_CLUES);
  const first = clues.find(({ accepted }) => accepted);
  const sample = clues.filter(
    (clue, at) =>
      clue === first || clue.isExample || at % stride === 0 || at >= clues.length - MOST_CLUES / 2,
  );
  for (let attempts = 3; ; attempts--) {
    const findings = searchLayouts(sample);
    const wrong = clues.filter(
      (clue) => matches(findings.best, clue) !== clue.accepted && !sample.includes(clue),
    );
    if (wrong.length === 0 || attempts === 1) return findings;
    sample.push(...wrong.slice(0, MISFITS_ADDED));
  }
}

/** What the answers make likely about a format: its best shape, and the doubts about it. */
export class Belief {
  readonly best: Fit;
  readonly #findings: Findings;
  readonly #known: ReadonlySet<string>;
  #weighed: Doubts | undefined;

  /** One of the clues must be accepted. */
  constructor(
    private readonly clues: readonly Clue[],
    private readonly said: Statements,
  ) {
    this.#findings = search(clues);
    this.#known = new Set(clues.map(({ text }) => text));
    this.best = this.#findings.best;
  }

  get #doubts(): Doubts {
    return (this.#weighed ??= new Doubts(this.#findings, (text) => this.#isUnanswered(text)));
  }

  /** The word that is most worth an answer, unless the samples of a guess would do as well. */
  question(): Word | undefined {
    const next = this.#doubts.take(this.#shelved());
    // The empty word makes a poor question, and can wait to be a sample.
    if (!next?.text) return undefined;
    const settled = this.#shelved();
    for (const accepted of [true, false])
      for (let i = 0; i < SAMPLES; i++) this.#doubts.take(settled, accepted);
    const unseen = this.#doubts.take(settled)?.chance ?? 0;
    return next.chance >= WORTH_ASKING || unseen >= UNSEEN_ERROR ? charactersOf(next.text) : undefined;
  }

  samples(): Exhibit['samples'] {
    const pick = (accepted: boolean): Word[] => {
      const settled = this.#shelved();
      const texts = new Set<string>();
      for (let next; texts.size < SAMPLES && (next = this.#doubts.take(settled, accepted));)
        texts.add(next.text);
      // With no doubt left, the bounds are shown once more on other words, which may bring a slip to light.
      for (const text of [1, 2, 0].flatMap((model) => new WordWriter(this.best, model).spread())) {
        if (texts.size === SAMPLES) break;
        if (this.#isUnanswered(text) && matches(this.best, spellingOf(text)) === accepted) texts.add(text);
      }
      return Array.from(texts, charactersOf);
    };
    return { accepted: pick(true), rejected: pick(false) };
  }

  parts(): GuessPart[] {
    const { layout, fillers } = this.best;
    const parts = layout.map((part): GuessPart => ({ text: describeParts([part], fillers), changes: [] }));
    for (const rival of this.#doubts.rivals
      .filter(({ isNear }) => isNear)
      .sort((a, b) => b.chance - a.chance)) {
      const [effect, place] = [this.#doubts.effectOf(rival), this.#placeOf(rival)];
      if (!effect || !place) continue;
      const { changes } = parts[place.at];
      const isFull = changes.filter((change) => change.effect === effect).length === CHANGES_EACH_WAY;
      if (isFull || this.clues.some((clue) => matches(rival.shape, clue) !== clue.accepted)) continue;
      const text = describeParts(place.layout, rival.shape.fillers);
      if (changes.every((change) => change.text !== text))
        changes.push({ text, effect, pattern: patternOf(rival.shape) });
    }
    return parts;
  }

  /** The few words after which the rival with this pattern is the best shape. */
  wordsLeadingTo(pattern: string): Answer[] | undefined {
    const goal = this.#doubts.rivals.find(({ shape }) => patternOf(shape) === pattern)?.shape;
    if (!goal) return undefined;
    const implied: Clue[] = [];
    const own = [
      ...new WordWriter({ ...this.best, ...goal }).variations(),
      ...this.#doubts.probes.map(({ text }) => text),
    ];
    for (let best = this.best, step = 0; step < MAX_CHANGE_STEPS; step++) {
      const wrong = [...new Set([...own, ...new WordWriter(best).variations()])]
        .map((text) => clueOf(text, matches(goal, spellingOf(text))))
        .filter((clue) => matches(best, clue) !== clue.accepted && this.#isUnanswered(clue.text));
      if (wrong.length === 0) break;
      implied.push(...wrong.slice(0, CHANGES_EACH_WAY));
      best = search([...this.clues, ...implied]).best;
    }
    return implied.map(({ characters, accepted }) => ({ word: characters, accepted }));
  }

  /** The one part that a rival changes, and what stands in its place. */
  #placeOf({ swap, shape }: Rival): { at: number; layout: Shape['layout'] } | undefined {
    const { layout } = this.best;
    const at = layout.findIndex((part, i) =>
      swap ? partsOf([part]).has(swap[0]) : part !== shape.layout[i],
    );
    const place = at < 0 ? layout.length - 1 : at;
    const added = shape.layout.length - layout.length;
    const replacement = shape.layout.slice(place, place + 1 + added);
    // "3 digits, a digit" is no way to offer 4 digits.
    if (added < 0 || (added > 0 && replacement.every(isWordField))) return undefined;
    return { at: place, layout: replacement };
  }

  /** The doubts that a skipped word stood for. Asking about them in other words would be no kinder. */
  #shelved(): Set<Rival> {
    const skipped = this.said.skipped.map((word) => spellingOf(word.join('')));
    const differs = ({ shape }: Rival): boolean =>
      skipped.some((word) => matches(shape, word) !== matches(this.best, word));
    return new Set(this.#doubts.rivals.filter(differs));
  }

  #isUnanswered(text: string): boolean {
    return !this.#known.has(text) && this.said.isOpen(charactersOf(text));
  }
}
