import { InputError } from '../automata/errors.js';
import { Nfa } from '../automata/nfa/nfa.js';
import { type Behaviour, writeJson } from './behaviour.js';

interface OutputFormat {
  readonly mediaType: string;
  /** Without the dot. */
  readonly extension: string;
  readonly write: (behaviour: Behaviour) => Promise<string>;
}

/** Each writer is loaded when it is first used. */
export const OUTPUT_FORMATS = {
  json: { mediaType: 'application/json', extension: 'json', write: (nfa) => Promise.resolve(writeJson(nfa)) },
  dot: {
    mediaType: 'text/vnd.graphviz',
    extension: 'dot',
    write: async (nfa) => (await import('./dot/write.js')).writeDot(acceptorFor('dot', nfa)),
  },
  svg: {
    mediaType: 'image/svg+xml',
    extension: 'svg',
    write: async (nfa) => (await import('./pictures/svg.js')).writeSvg(acceptorFor('svg', nfa)),
  },
  mermaid: {
    mediaType: 'text/vnd.mermaid',
    extension: 'mmd',
    write: async (nfa) => (await import('./pictures/mermaid.js')).writeMermaid(acceptorFor('mermaid', nfa)),
  },
  jff: {
    mediaType: 'application/xml',
    extension: 'jff',
    write: async (nfa) => (await import('./jflap/write.js')).writeJflap(acceptorFor('jff', nfa)),
  },
  mata: {
    mediaType: 'text/plain',
    extension: 'mata',
    write: async (nfa) => (await import('./mata/write.js')).writeMata(acceptorFor('mata', nfa)),
  },
  regex: {
    mediaType: 'text/plain',
    extension: 'regex',
    write: async (nfa) => `${(await import('./regex/print.js')).toRegex(acceptorFor('regex', nfa))}\n`,
  },
} satisfies Record<string, OutputFormat>;

export type WriteFormat = keyof typeof OUTPUT_FORMATS;

export const WRITE_FORMATS = Object.keys(OUTPUT_FORMATS) as WriteFormat[];

export function writeAutomaton(behaviour: Behaviour, format: WriteFormat): Promise<string> {
  return OUTPUT_FORMATS[format].write(behaviour);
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
