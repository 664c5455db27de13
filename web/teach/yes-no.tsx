import type { VNode } from 'preact';
import type { Word } from '../../automata/words/word.js';
import { Segments } from '../ui/segments.js';
import { spokenWord } from '../words/symbols.js';

const OPTIONS = [
  [true, 'Yes', 'yes'],
  [false, 'No', 'no'],
] as const;

interface YesNoProps {
  word: Word;
  value: boolean | undefined;
  onChange: (accepted: boolean) => void;
}

export function YesNo({ word, value, onChange }: YesNoProps): VNode {
  return (
    <Segments label={`Is ${spokenWord(word)} in the language?`} options={OPTIONS} {...{ value, onChange }} />
  );
}
