import { Check, X } from 'lucide';
import type { ButtonHTMLAttributes, VNode } from 'preact';
import { type Word, wordKey } from '../../automata/words/word.js';
import { Icon } from '../ui/icon.js';
import { WordChips } from './word-chips.js';

interface WordButtonsProps {
  words: readonly Word[];
  button: (word: Word) => ButtonHTMLAttributes;
}

interface WordGroupProps extends WordButtonsProps {
  accepted: boolean;
  title: string;
  hint: string;
  /** What stands in place of an empty list. */
  none: string;
}

/** Some accepted words, or some rejected ones, each as a button. */
export function WordGroup({ accepted, title, hint, none, words, button }: WordGroupProps): VNode {
  return (
    <div class={`word-group tone-${accepted ? 'yes' : 'no'}`} role="group" aria-label={title}>
      <div class="row spread">
        <h3 class="row">
          <Icon of={accepted ? Check : X} /> {title}
        </h3>
        {words.length > 0 && <span class="hint">{hint}</span>}
      </div>
      {words.length === 0 && <p class="hint">{none}</p>}
      <WordButtons {...{ words, button }} />
    </div>
  );
}

export function WordButtons({ words, button }: WordButtonsProps): VNode {
  return (
    <div class="row">
      {words.map((word) => (
        <button key={wordKey(word)} type="button" {...button(word)}>
          <WordChips word={word} />
        </button>
      ))}
    </div>
  );
}
