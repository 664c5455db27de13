import type { Word } from '../../automata/words/word.js';

/** What a person says that is neither an answer nor a rule. It steers the questions, and can be undone. */
export type Aside = { by?: string; time: number } & (
  | /** "I don't know." */ { kind: 'skip'; word: Word }
    /** In a workflow, the only steps that can follow these. */
  | { kind: 'situation'; after: Word; next: Word }
  /** A part of a guess was widened or narrowed. The words are where the old guess and the new one differ. */
  | { kind: 'change'; implied: { word: Word; accepted: boolean }[] }
  /** The approved guess rested on assumptions, so it also answers the questions that were left. */
  | { kind: 'early' }
);

export function skippedWords(asides: readonly Aside[] = []): Word[] {
  return asides.flatMap((aside) => (aside.kind === 'skip' ? [aside.word] : []));
}

export function isEarly({ kind }: Aside): boolean {
  return kind === 'early';
}

/** The aside that an undo takes back, unless the latest answer, given at `answered`, came after it. */
export function asideToUndo(asides: readonly Aside[], answered = 0): Aside | undefined {
  const latest = asides.findLast((aside) => !isEarly(aside));
  return latest && latest.time >= answered ? latest : undefined;
}
