import { useState } from 'preact/hooks';
import { blame } from './blame.js';
import { useAction } from './use-action.js';

/** What a form's fields share. */
export interface Fields<Draft> {
  draft: Draft;
  change: (entries: Partial<Draft>) => void;
  /** All that a control needs to show and change one entry. */
  bind: <Key extends keyof Draft>(
    key: Key,
  ) => { value: Draft[Key]; onChange: (value: Draft[Key]) => void; error: Error | undefined };
  errorOf: (control: string) => Error | undefined;
}

interface Drafting<Draft> extends Fields<Draft> {
  submit: () => void;
  busy: boolean;
  /** An error that belongs beside no field. */
  failure: Error | undefined;
}

interface DraftOptions<Draft> {
  /** Tells this form from all others. */
  name: string;
  first: Draft;
  /** The control for each JSON Pointer that an error may name. */
  placesOf: (draft: Draft) => Readonly<Record<string, string>>;
  send: (draft: Draft) => Promise<unknown>;
  /** Keeps what was typed even once it has been sent. */
  reusable?: boolean;
}

/** Only in memory, since a draft may hold secrets. */
const kept = new Map<string, unknown>();

/** A form that keeps what was typed when it is closed or left, and shows each error beside its field. */
export function useDraft<Draft extends object>(options: DraftOptions<Draft>): Drafting<Draft> {
  const { name, first, placesOf, send, reusable } = options;
  const [, redraw] = useState<Draft>();
  const latest = (): Draft => (kept.get(name) as Draft | undefined) ?? first;
  const draft = latest();
  const sending = useAction(async () => {
    await send(draft);
    if (!reusable) kept.delete(name);
  });
  const blamed = blame(sending.error, placesOf(draft));
  const change = (entries: Partial<Draft>): void => {
    kept.set(name, { ...latest(), ...entries });
    redraw(latest());
    if (blamed !== undefined && blamed in entries) sending.dismiss();
  };
  return {
    ...fieldsOf(draft, change, blamed, sending.error),
    submit: sending.run,
    busy: sending.busy,
    failure: blamed === undefined ? sending.error : undefined,
  };
}

export function fieldsOf<Draft>(
  draft: Draft,
  change: Fields<Draft>['change'],
  blamed: string | undefined,
  error: Error | undefined,
): Fields<Draft> {
  const errorOf = (control: PropertyKey): Error | undefined => (control === blamed ? error : undefined);
  return {
    draft,
    change,
    errorOf,
    bind: (key) => ({
      value: draft[key],
      onChange: (value) => change({ [key]: value } as unknown as Partial<Draft>),
      error: errorOf(key),
    }),
  };
}
