import { join } from 'node:path';
import type { Fact } from '../../engine/answers/fact.js';
import { Log } from './log.js';

/** A fact, with the name of the person who gave it. */
export interface SignedFact extends Fact {
  readonly by?: string;
}

/** The log of answers in a folder. */
export function factLog(folder: string): Log<SignedFact> {
  return new Log(join(folder, 'answers.jsonl'), 'residua-answers/1', isFact);
}

function isFact(value: unknown): boolean {
  const { word, accepted, origin } = (value ?? {}) as Partial<Record<keyof Fact, unknown>>;
  return Array.isArray(word) && typeof accepted === 'boolean' && typeof origin === 'string';
}
