import type { VNode } from 'preact';
import { type Alphabet, EMPTY_WORD, separatorOf } from '../../automata/word.js';
import { TextField, type TextFieldProps } from '../ui/field.js';
import { symbolName } from './symbols.js';

/** A larger alphabet is quicker typed than searched. */
const MAX_KEYS = 24;

/** A field for a word, with a key for each symbol, since not all are easy to type. */
export function WordField({ alphabet, ...field }: TextFieldProps & { alphabet: Alphabet }): VNode {
  const separator = separatorOf(alphabet);
  const type = (symbol: string): void => {
    const typed = field.value === '' || field.value === EMPTY_WORD ? [] : [field.value];
    field.onChange?.([...typed, symbol].join(separator));
  };
  return (
    <TextField placeholder={separator && 'Put spaces between symbols'} {...field}>
      {alphabet.length <= MAX_KEYS && (
        <div class="word keys palette">
          {alphabet.map((symbol) => (
            // The keyboard has keys of its own, so these stay out of the tab order.
            <button
              key={symbol}
              type="button"
              class="chip"
              tabindex={-1}
              aria-label={`Type ${symbolName(symbol)}`}
              onClick={() => type(symbol)}
            >
              {symbolName(symbol)}
            </button>
          ))}
          <button
            type="button"
            class="chip"
            tabindex={-1}
            aria-label="The empty word"
            title="The empty word"
            onClick={() => field.onChange?.(alphabet.includes(EMPTY_WORD) ? '' : EMPTY_WORD)}
          >
            {EMPTY_WORD}
          </button>
        </div>
      )}
    </TextField>
  );
}
