import type { VNode } from 'preact';
import { type Alphabet, EMPTY_WORD, separatorOf } from '../../automata/words/word.js';
import { TextField, type TextFieldProps } from '../ui/field.js';
import { symbolName, wordSoFar } from './symbols.js';

/** A larger alphabet is quicker typed than searched. */
const MAX_KEYS = 24;

/** A field for a word, with a key for each symbol. The keys also complete a symbol that was begun. */
export function WordField({ alphabet, ...field }: TextFieldProps & { alphabet: Alphabet }): VNode {
  const separator = separatorOf(alphabet);
  const { word, begun } = wordSoFar(field.value, alphabet);
  const offered = alphabet.filter((symbol) => symbol.startsWith(begun));
  // The keyboard has keys of its own, so these stay out of the tab order.
  const key = (name: string, label: string, text: string): VNode => (
    <button
      type="button"
      class="chip"
      tabindex={-1}
      aria-label={label}
      title={label}
      onClick={() => field.onChange?.(text)}
    >
      {name}
    </button>
  );
  return (
    <TextField placeholder={separator && 'Put spaces between symbols'} {...field}>
      <div class="word keys palette">
        {offered.length <= MAX_KEYS &&
          offered.map((symbol) =>
            key(symbolName(symbol), `Type ${symbolName(symbol)}`, [...word, symbol].join(separator)),
          )}
        {!alphabet.includes(EMPTY_WORD) && key(EMPTY_WORD, 'The empty word', EMPTY_WORD)}
      </div>
    </TextField>
  );
}
