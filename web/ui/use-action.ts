import { useState } from 'preact/hooks';
import { useRecovery } from './outage.js';

export interface Action<Args extends unknown[] = []> {
  run: (...args: Args) => void;
  busy: boolean;
  /** Why the last run failed. */
  error: Error | undefined;
  fail: (error: Error) => void;
  dismiss: () => void;
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Something that the user sets off, and that takes time and may fail. */
export function useAction<Args extends unknown[]>(act: (...args: Args) => unknown): Action<Args> {
  const [running, setRunning] = useState(0);
  const [error, setError] = useState<Error>();
  const dismiss = (): void => setError(undefined);
  useRecovery(error, dismiss);
  const attempt = async (args: Args): Promise<void> => {
    setRunning((runs) => runs + 1);
    setError(undefined);
    try {
      await act(...args);
    } catch (thrown) {
      setError(toError(thrown));
    }
    setRunning((runs) => runs - 1);
  };
  return {
    run: (...args) => void attempt(args),
    busy: running > 0,
    error,
    fail: setError,
    dismiss,
  };
}
