import { useEffect } from 'preact/hooks';
import { get } from '../api/http.js';
import { type Loaded, useAsync } from '../ui/use-async.js';

const [BUSY_MS, IDLE_MS] = [400, 3000];

/** Baselines have no socket events, and a schedule may start a check at any time. */
export function usePolled<Value>(
  path: string,
  query: Record<string, number>,
  isBusy: (value: Value) => boolean,
): Loaded<Value> {
  const loaded = useAsync(() => get<Value>(path, query), [path, JSON.stringify(query)]);
  const interval = loaded.value && isBusy(loaded.value) ? BUSY_MS : IDLE_MS;
  useEffect(() => {
    const timer = setInterval(() => document.hidden || loaded.refresh(), interval);
    return () => clearInterval(timer);
  }, [interval, loaded.refresh]);
  return loaded;
}
