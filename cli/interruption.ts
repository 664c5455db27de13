import { constants } from 'node:os';

/** The user, or the system, asked the process to stop. */
export class Interrupted extends Error {
  /** The status by which shells report such an end. */
  readonly exitStatus: number;

  constructor(signal: 'SIGINT' | 'SIGTERM') {
    super('interrupted');
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/** Aborts on the first Ctrl-C or SIGTERM, so that work can end in good order. A second one kills. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => controller.abort(new Interrupted(signal)));
  }
  return controller.signal;
}
