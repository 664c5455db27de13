import type { VNode } from 'preact';
import { count, sentence, showNumber } from '../ui/text.js';
import { useAsync } from '../ui/use-async.js';
import { WordListPicker } from '../words/word-list-picker.js';
import type { DraftProps } from './draft.js';
import { listedExamples } from './request.js';

/** Reads the list as soon as it is chosen, and says how it was understood. */
export function WordListField({ draft, bind }: DraftProps): VNode {
  const field = bind('wordList');
  const { value, error } = useAsync(
    (signal) => listedExamples(draft, signal),
    [
      draft.wordList,
      draft.symbols,
      draft.system.style,
      draft.system.steps,
      draft.text,
      draft.format,
      draft.labels,
      draft.machine,
      draft.initial,
      draft.accepting,
    ],
  );
  const labelled = value?.words.filter(({ accepted }) => accepted !== undefined).length ?? 0;
  const report = value && [
    `${count(value.words.length, 'word')}, ${showNumber(labelled)} with a label`,
    ...value.notices,
  ];
  return (
    <WordListPicker
      {...field}
      error={field.error ?? error}
      report={field.value && !error ? report?.map(sentence).join(' ') : ''}
    />
  );
}
