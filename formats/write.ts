import { InputError } from '../automata/errors.js';
import { minimalMachine } from '../automata/machines/minimal-machine.js';
import { Nfa } from '../automata/nfa/nfa.js';
import { type Behaviour, writeJson } from './behaviour.js';
import type { WriteOptions } from './options.js';
import type { Picture } from './pictures/picture.js';

interface OutputFormat {
  readonly mediaType: string;
  /** Without the dot. */
  readonly extension: string;
  readonly write: (behaviour: Behaviour, options: WriteOptions) => Promise<string>;
}

/** Each writer is loaded when it is first used. */
export const OUTPUT_FORMATS = {
  json: {
    mediaType: 'application/json',
    extension: 'json',
    write: (behaviour) => Promise.resolve(writeJson(behaviour)),
  },
  dot: {
    mediaType: 'text/vnd.graphviz',
    extension: 'dot',
    write: async (behaviour, { arrows }) => {
      const { writeDot, writeMachineDot } = await import('./dot/write.js');
      if (!(behaviour instanceof Nfa)) return writeMachineDot(behaviour);
      return writeDot(
        arrows === 'needed' ? (await import('./pictures/implied.js')).withoutImplied(behaviour) : behaviour,
      );
    },
  },
  svg: {
    mediaType: 'image/svg+xml',
    extension: 'svg',
    write: async (behaviour, options) =>
      (await import('./pictures/svg.js')).writeSvg(await picture(behaviour, options)),
  },
  mermaid: {
    mediaType: 'text/vnd.mermaid',
    extension: 'mmd',
    write: async (behaviour, options) =>
      (await import('./pictures/mermaid.js')).writeMermaid(await picture(behaviour, options)),
  },
  jff: {
    mediaType: 'application/xml',
    extension: 'jff',
    write: async (behaviour) => (await import('./jflap/write.js')).writeJflap(acceptorFor('jff', behaviour)),
  },
  mata: {
    mediaType: 'text/plain',
    extension: 'mata',
    write: async (behaviour) => (await import('./mata/write.js')).writeMata(acceptorFor('mata', behaviour)),
  },
  regex: {
    mediaType: 'text/plain',
    extension: 'regex',
    write: async (behaviour) =>
      `${(await import('./regex/print.js')).toRegex(acceptorFor('regex', behaviour))}\n`,
  },
} satisfies Record<string, OutputFormat>;

export type WriteFormat = keyof typeof OUTPUT_FORMATS;

export const WRITE_FORMATS = Object.keys(OUTPUT_FORMATS) as WriteFormat[];

export function writeAutomaton(
  behaviour: Behaviour,
  format: WriteFormat,
  options: WriteOptions = {},
): Promise<string> {
  const { write }: OutputFormat = OUTPUT_FORMATS[format];
  return write(behaviour instanceof Nfa ? behaviour : minimalMachine(behaviour), options);
}

async function picture(behaviour: Behaviour, options: WriteOptions): Promise<Picture> {
  return (await import('./pictures/file-picture.js')).pictureOf(behaviour, options);
}

function acceptorFor(format: string, behaviour: Behaviour): Nfa {
  if (behaviour instanceof Nfa) return behaviour;
  throw new InputError(
    `a machine with outputs cannot be written as ${format}; select one output, as with --select OUTPUT, to write its words`,
  );
}

/** The format that the ending of a file's name asks for, else JSON. */
export function formatOfFile(name = ''): WriteFormat {
  const ending = /\.(\w+)$/
    .exec(name)?.[1]
    .toLowerCase()
    .replace(/^gv$/, 'dot')
    .replace(/^jflap$/, 'jff');
  return (
    WRITE_FORMATS.find((format) => [format, OUTPUT_FORMATS[format].extension].includes(ending ?? '')) ??
    'json'
  );
}
