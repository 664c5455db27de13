import type { VNode } from 'preact';
import { EMPTY_WORD, type Word } from '../../automata/words/word.js';
import { spokenWord, symbolName } from './symbols.js';

/** Testing can give counterexamples of thousands of symbols. */
const MAX_CHIPS = 300;

export function WordChips({ word }: { word: Word }): VNode {
  const shown = word.slice(0, MAX_CHIPS);
  return (
    <span class="word" role="img" aria-label={spokenWord(shown)}>
      {word.length === 0 && (
        <span class="chip empty" title="The empty word">
          {EMPTY_WORD}
        </span>
      )}
      {shown.map((symbol, position) => (
        <span key={position} class="chip">
          {symbolName(symbol)}
        </span>
      ))}
      {word.length > MAX_CHIPS && <span class="chip empty">{word.length - MAX_CHIPS} more</span>}
    </span>
  );
}
