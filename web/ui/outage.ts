import { useLayoutEffect } from 'preact/hooks';
import { Store } from './store.js';

/** An error that holds only until the server is heard from again. */
export class Outage extends Error {}

/** Counts the times that the server was heard from. */
export const signsOfLife = new Store(0);

/** Calls `recover` once the outage that `error` tells of is over. */
export function useRecovery(error: Error | undefined, recover: () => void): void {
  useLayoutEffect(() => (error instanceof Outage ? signsOfLife.subscribe(recover) : undefined));
}
