import type { VNode } from 'preact';
import { TextField } from '../ui/field.js';
import { count } from '../ui/text.js';
import { parseSymbols } from '../words/symbols.js';
import { WordChips } from '../words/word-chips.js';
import type { DraftProps } from './draft.js';

/** Shows how the text is read, since `ab` could be one symbol or two. */
export function SymbolsField({ draft, bind, hint }: DraftProps & { hint?: string }): VNode {
  const symbols = parseSymbols(draft.symbols);
  const reading = (
    <>
      {count(symbols.length, 'symbol')}: <WordChips word={symbols} apart />
    </>
  );
  return (
    <TextField
      label="Symbols"
      placeholder="Optional"
      hint={
        symbols.length > 0
          ? reading
          : (hint ?? 'What words are made of: letters such as “a b”, or steps such as “login pay logout”.')
      }
      {...bind('symbols')}
    />
  );
}
