import { Globe, Regex, UserRound, Workflow } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from '../ui/icon.js';
import type { Draft } from './draft.js';

const SOURCES = [
  ['human', UserRound, 'I will answer', 'It is in my head'],
  ['regex', Regex, 'A regex', 'From a pattern'],
  ['automaton', Workflow, 'An automaton', 'Paste or upload'],
  ['system', Globe, 'An HTTP system', 'A running service'],
] as const;

interface SourcePickerProps {
  value: Draft['source'];
  onChange: (source: Draft['source']) => void;
}

export function SourcePicker({ value, onChange }: SourcePickerProps): VNode {
  return (
    <div class="sources" role="radiogroup" aria-label="Who knows the language">
      {SOURCES.map(([source, icon, title, blurb]) => (
        <label key={source}>
          <input
            type="radio"
            class="covering"
            name="source"
            checked={source === value}
            onChange={() => onChange(source)}
          />
          <Icon of={icon} />
          <strong>{title}</strong> <span class="hint">{blurb}</span>
        </label>
      ))}
    </div>
  );
}
