import { InputError } from '../errors.js';
import type { Nfa } from '../nfa.js';
import { readJson } from './json.js';
import { checkLimit } from './limits.js';
import { type Notify, READ_FORMATS, type ReadFormat, type ReadOptions } from './options.js';
import { excerpt, withoutBom, withPlainLineEnds } from './text.js';

type Reader = (text: string, notify: Notify, options: ReadOptions) => Nfa;

export interface ReadAutomaton {
  readonly nfa: Nfa;
  readonly format: ReadFormat;
  /** The choices that the reader made where the file left room. */
  readonly notices: string[];
}

export async function readAutomaton(source: string, options: ReadOptions = {}): Promise<ReadAutomaton> {
  return {
    nfa: readJson(withPlainLineEnds(withoutBom(source))),
    format: options.format ?? 'json',
    notices: [],
  };
}
