import { InputError } from '../automata/errors.js';
import { decodeText } from '../formats/common/decode.js';
import { describeValue } from '../formats/common/json-text.js';
import type { ReadFormat, ReadOptions } from '../formats/options.js';
import { readAutomaton } from '../formats/read.js';
import { WRITE_FORMATS, writeAutomaton, type WriteFormat } from '../formats/write.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { type AutomatonSource, toNfa } from './source.js';

export interface ReadModelOptions extends ReadOptions {
  /** For bytes that are not Unicode, such as `windows-1251`. */
  readonly encoding?: string;
}

export interface ReadModel {
  readonly model: Model;
  readonly format: ReadFormat;
  /** The choices that were made where the file left room. Show them to whoever supplied it. */
  readonly notices: string[];
}

/** Reads the content of a JSON, DOT, JFLAP, mata, Timbuk or .ba file. */
export async function readModel(
  content: string | Uint8Array,
  options: ReadModelOptions = {},
): Promise<ReadModel> {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new InputError(`expected the text or bytes of a file, found ${describeValue(content)}`);
  }
  const early: string[] = [];
  const text =
    typeof content === 'string'
      ? content
      : decodeText(content, options.encoding, (notice) => early.push(notice));
  const { nfa, format, notices } = await readAutomaton(text, options);
  return { model: toModel(nfa), format, notices: [...early, ...notices] };
}

/** The text of a file that holds the model. */
export async function writeModel(model: AutomatonSource, format: WriteFormat = 'json'): Promise<string> {
  if (!WRITE_FORMATS.includes(format)) {
    throw new InputError(
      `cannot write ${JSON.stringify(format)}; the formats are ${WRITE_FORMATS.join(', ')}`,
    );
  }
  return writeAutomaton(toNfa(model), format);
}
