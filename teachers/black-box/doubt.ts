import type { Answer } from '../teacher.js';
import { Fault } from './fault.js';

/** Why a reply may be the plumbing's and not the system's. */
export interface Suspicion {
  /** An expired credential is `denied` whatever the word, and an outage looks like a crash. */
  readonly kind: 'denied' | 'crashed';
  /** Describes the reply, and holds no secret. */
  readonly message: string;
  /** The step that was denied, where other steps may need no credential. */
  readonly step?: string | undefined;
}

/** What a reply says, and any reason not to take its word for it. */
export interface Heard<T> {
  readonly value: T;
  readonly suspicion?: Suspicion | undefined;
}

/** An answer that counts only if it comes again while the system is seen to work. Until then it is a fault. */
export class Doubt extends Fault {
  constructor(
    readonly answer: Answer,
    readonly suspicion: Suspicion,
    readonly onBelieved?: () => void,
    /** The part of the answer that is in doubt, and has to come again. */
    readonly gist: unknown = answer,
  ) {
    super(suspicion.message);
  }
}

/** The answer, or its `Doubt` thrown. */
export function answerOrDoubt({ value, suspicion }: Heard<Answer>): Answer {
  if (suspicion) throw new Doubt(value, suspicion);
  return value;
}
