import type { VNode } from 'preact';
import { InputError } from '../../automata/errors.js';
import { TextField } from '../ui/field.js';

const SETTINGS = {
  maxStates: ['Most states', 'Learning stops when it needs more.'],
  maxQueries: ['Most words', 'The run stops after asking this many.'],
  tests: ['Tests for each guess', 'More tests find rarer differences.'],
  extraStates: ['Extra states', 'Expose any system this much larger than the guess.'],
  repeat: ['Votes on each word', 'For a system that errs now and then.'],
  concurrency: ['Requests at once', 'Use 1 for a system that keeps state.'],
  rate: ['Requests a second', 'By default, as many as it answers.'],
  timeoutMs: ['Time-out in ms', 'For one request.'],
  seed: ['Seed', 'Makes random tests repeatable.'],
} as const;

export type SettingName = keyof typeof SETTINGS;
export type SettingTexts = Partial<Record<SettingName, string>>;
type SettingValues = Partial<Record<SettingName, number>>;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** Those of `names` that were filled in. The server knows the range of each. */
export function toSettings(texts: SettingTexts, names: readonly SettingName[]): SettingValues {
  const entries = names.flatMap((name) => {
    const text = texts[name]?.trim() ?? '';
    if (text === '') return [];
    if (name === 'rate' && /^\d*\.\d+$/.test(text)) return [[name, Number(text)] as const];
    if (!/^\d+([,_ ]\d{3})*$/.test(text)) {
      throw new InputError(`“${SETTINGS[name][0]}” takes a ${name === 'rate' ? '' : 'whole '}number`, {
        field: `/${name}`,
      });
    }
    return [[name, Number(text.replace(/\D/g, ''))] as const];
  });
  return Object.fromEntries(entries);
}

interface SettingFieldsProps {
  names: readonly SettingName[];
  texts: SettingTexts;
  onChange: (texts: SettingTexts) => void;
  /** What holds while a field is left empty. */
  given?: SettingValues;
  errorOf?: (name: SettingName) => Error | undefined;
}

export function SettingFields({ names, texts, onChange, given, errorOf }: SettingFieldsProps): VNode {
  return (
    <div class="halves">
      {names.map((name) => (
        <TextField
          key={name}
          label={SETTINGS[name][0]}
          hint={SETTINGS[name][1]}
          placeholder={String(given?.[name] ?? 'default')}
          value={texts[name] ?? ''}
          onChange={(text) => onChange({ ...texts, [name]: text })}
          error={errorOf?.(name)}
        />
      ))}
    </div>
  );
}
