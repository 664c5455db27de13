import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useRecovery } from './outage.js';
import { toError } from './use-action.js';

export interface Loaded<Value> {
  /** The latest value. It stays while the next one loads, so that nothing flickers. */
  value?: Value;
  error?: Error;
  /** Loads again. Calls during a load, or the rest after it, add up to one more load. */
  refresh: () => void;
}

/** Loads now, and afresh whenever `inputs` change, dropping the result of a load that was overtaken. */
export function useAsync<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  inputs: readonly unknown[],
  restMs = 0,
): Loaded<Value> {
  const [state, setState] = useState<{ value?: Value; error?: Error }>({});
  const loader = useMemo(() => {
    const stop = new AbortController();
    const wanted = (): boolean => !stop.signal.aborted;
    const refresh = coalesced(async () => {
      if (!wanted()) return;
      const outcome = await load(stop.signal).then(
        (value) => ({ value, error: undefined }),
        (thrown: unknown) => ({ error: toError(thrown) }),
      );
      if (wanted()) setState((earlier) => ({ ...earlier, ...outcome }));
      await new Promise((resume) => setTimeout(resume, restMs));
    });
    return { stop, refresh };
  }, inputs);
  useEffect(() => {
    loader.refresh();
    return () => loader.stop.abort();
  }, [loader]);
  useRecovery(state.error, loader.refresh);
  return { ...state, refresh: loader.refresh };
}

function coalesced(task: () => Promise<void>): () => void {
  let calls = 0;
  const drain = async (): Promise<void> => {
    while (calls > 0) {
      const served = calls;
      await task();
      calls -= served;
    }
  };
  return () => {
    if (calls++ === 0) void drain();
  };
}

/**
 * Like `useAsync`, for a `subject` that may change faster than it loads. A load that has begun is finished and
 * shown, as `stale`, and the subjects that came and went meanwhile are skipped.
 */
export function useLatest<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  subject: unknown,
): { value: Value | undefined; stale: boolean; error: Error | undefined } {
  const latest = useRef({ load, subject });
  latest.current = { load, subject };
  const begun = useRef(subject);
  const { value, error, refresh } = useAsync(async (signal) => {
    const { load, subject } = latest.current;
    begun.current = subject;
    return { subject, loaded: await load(signal) };
  }, []);
  useEffect(() => {
    if (begun.current !== subject) refresh();
  }, [subject]);
  return { value: value?.loaded, stale: value?.subject !== subject, error };
}
