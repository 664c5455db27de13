import { type ComponentChildren, h, type VNode } from 'preact';
import { useEffect, useId } from 'preact/hooks';
import { classes } from './class-names.js';
import { sentence } from './text.js';

interface FieldProps<Value> {
  label: string;
  value: Value;
  /** Without it, the field is read-only. */
  onChange?: (value: Value) => void;
  hint?: ComponentChildren;
  error?: Error | undefined;
  /** A button that stands beside the control. */
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export interface TextFieldProps extends FieldProps<string> {
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  type?: 'text' | 'password' | 'search';
  /** For ordinary words, which need no fixed-width font. */
  prose?: boolean;
  /** What Enter does, in place of sending the form. */
  onEnter?: () => void;
}

export function TextField(props: TextFieldProps): VNode {
  const { value, onChange, placeholder, rows, type = 'text', prose, onEnter } = props;
  const control = {
    ...useControl(props),
    class: classes('control', !prose && 'mono'),
    value,
    placeholder,
    readOnly: !onChange,
    autocomplete: 'off',
    autocapitalize: 'off' as const,
    spellcheck: false,
    onKeyDown: (event: KeyboardEvent) => {
      if (!onEnter || event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      onEnter();
    },
    onInput: (event: { currentTarget: { value: string } }) => onChange?.(event.currentTarget.value),
  };
  return (
    <Field
      {...props}
      id={control.id}
      control={rows ? <textarea {...control} rows={rows} /> : h('input', { ...control, type })}
    />
  );
}

export function SelectField<Value extends string>(
  props: FieldProps<Value> & { options: readonly (readonly [value: Value, label: string])[] },
): VNode {
  const { value, onChange, options } = props;
  const control = useControl(props);
  const select = (
    <select
      {...control}
      class="control"
      value={value}
      onChange={(event) => onChange?.(options[event.currentTarget.selectedIndex][0])}
    >
      {options.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
  return <Field {...props} id={control.id} control={select} />;
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange?.(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** Ties a control to its hint and its error. A new error unfolds the control and takes the focus there. */
function useControl({ error }: { error?: Error | undefined }) {
  const id = useId();
  useEffect(() => {
    if (!error) return;
    const control = document.getElementById(id);
    control?.closest('details')?.setAttribute('open', '');
    control?.focus();
  }, [error, id]);
  return { id, 'aria-invalid': error !== undefined, 'aria-describedby': `${id}-about` };
}

function Field<Value>(props: FieldProps<Value> & { id: string; control: ComponentChildren }): VNode {
  const { id, label, hint, error, action, control, children } = props;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="row">
        <div class="field-control">{control}</div>
        {action}
      </div>
      <div id={`${id}-about`} class="field-about">
        {error && (
          <p class="field-error" role="alert">
            {sentence(error.message)}
          </p>
        )}
        {hint && <p class="hint">{hint}</p>}
      </div>
      {children}
    </div>
  );
}
