import type { VNode } from 'preact';
import { EMPTY_WORD, isCharacter, type Word } from '../../automata/words/word.js';
import { classes } from '../ui/class-names.js';
import { graphemesOf, spokenWord, symbolName } from './symbols.js';

/** Testing can give counterexamples of thousands of symbols. */
const MAX_CHIPS = 300;
/** This many still fit on one line of a phone. */
const MOST_UNBROKEN = 24;
/** About how wide a character is, in em. */
const CHARACTER_WIDTH = 0.68;
const COMBINING = /\p{Mark}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d/u;

/** Characters are set close, as text is, unless they are a list of symbols, which stand `apart`. */
export function WordChips({ word, apart }: { word: Word; apart?: boolean }): VNode {
  const shown = word.slice(0, MAX_CHIPS);
  const text = !apart && shown.every(isCharacter) ? shown.join('') : undefined;
  const chips = text && COMBINING.test(text) ? graphemesOf(text) : shown;
  const columns = chips.length + (text?.match(/[^\0-\u2e7f]/gu)?.length ?? 0);
  const isUnbroken = text !== undefined && columns <= MOST_UNBROKEN;
  const width = Math.min(columns, MOST_UNBROKEN) * CHARACTER_WIDTH + 1;
  return (
    <span
      class={classes('word', Boolean(text) && 'close', isUnbroken && 'unbroken')}
      style={text ? { '--width': width } : undefined}
      role="img"
      aria-label={spokenWord(shown)}
    >
      {word.length === 0 && (
        <span class="chip empty" title="The empty word">
          {EMPTY_WORD}
        </span>
      )}
      {chips.map((symbol, position) => (
        <span key={position} class="chip">
          {symbolName(symbol)}
        </span>
      ))}
      {word.length > MAX_CHIPS && <span class="chip empty">{word.length - MAX_CHIPS} more</span>}
    </span>
  );
}
