import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Tone } from './class-names.js';

interface SegmentsProps<Value> {
  label: string;
  options: readonly (readonly [value: Value, label: string, tone?: Tone])[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** A short row of radio buttons that looks like one switch. */
export function Segments<Value>({ label, options, value, onChange }: SegmentsProps<Value>): VNode {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text, tone]) => (
        <label key={text} class={tone && `tone-${tone}`}>
          <input
            type="radio"
            class="covering"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
