import { InputError } from '../automata/errors.js';
import { decodeText } from '../formats/common/decode.js';
import { describeValue } from '../formats/common/json-text.js';
import { ARROW_CHOICES, type ReadFormat, type ReadOptions, type WriteOptions } from '../formats/options.js';
import { readBehaviour } from '../formats/read.js';
import { WRITE_FORMATS, writeAutomaton, type WriteFormat } from '../formats/write.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { type MachineModel, toMachineModel } from '../automata/machines/machine-model.js';
import { minimalMachine } from '../automata/machines/minimal-machine.js';
import { toAcceptor, toMachine } from '../formats/behaviour.js';
import { checkChoice } from './arguments.js';
import { type AutomatonSource, toBehaviour } from './source.js';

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

export interface ReadMachine extends Omit<ReadModel, 'model'> {
  readonly machine: MachineModel;
}

export type WriteModelOptions = WriteOptions;

/** Reads the content of a JSON, DOT, JFLAP, mata, Timbuk or .ba file. */
export async function readModel(
  content: string | Uint8Array,
  options: ReadModelOptions = {},
): Promise<ReadModel> {
  const { behaviour, ...file } = await readContent(content, options, false);
  return { model: toModel(toAcceptor(behaviour)), ...file };
}

/** Reads a Mealy or Moore machine from the content of a JSON, DOT or JFLAP file. */
export async function readMachine(
  content: string | Uint8Array,
  options: ReadModelOptions = {},
): Promise<ReadMachine> {
  const { behaviour, ...file } = await readContent(content, options, true);
  return { machine: toMachineModel(minimalMachine(toMachine(behaviour))), ...file };
}

async function readContent(
  content: string | Uint8Array,
  options: ReadModelOptions,
  outputs: boolean,
): ReturnType<typeof readBehaviour> {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new InputError(`expected the text or bytes of a file, found ${describeValue(content)}`);
  }
  const early: string[] = [];
  const text =
    typeof content === 'string'
      ? content
      : decodeText(content, options.encoding, (notice) => early.push(notice));
  const { behaviour, format, notices } = await readBehaviour(text, { ...options, outputs });
  return { behaviour, format, notices: [...early, ...notices] };
}

/** The text of a file that holds the model or machine. */
export async function writeModel(
  model: AutomatonSource | MachineModel,
  format: WriteFormat = 'json',
  options: WriteModelOptions = {},
): Promise<string> {
  if (!WRITE_FORMATS.includes(format)) {
    throw new InputError(
      `cannot write ${JSON.stringify(format)}; the formats are ${WRITE_FORMATS.join(', ')}`,
    );
  }
  const { arrows } = options;
  if (arrows !== undefined) checkChoice('arrows', arrows, ARROW_CHOICES);
  return writeAutomaton(toBehaviour(model), format, { arrows });
}
