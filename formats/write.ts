import type { Nfa } from '../automata/nfa/nfa.js';
import { writeJson } from './model-json.js';

interface OutputFormat {
  readonly mediaType: string;
  /** Without the dot. */
  readonly extension: string;
  readonly write: (nfa: Nfa) => Promise<string>;
}

/** Each writer is loaded when it is first used. */
export const OUTPUT_FORMATS = {
  json: { mediaType: 'application/json', extension: 'json', write: (nfa) => Promise.resolve(writeJson(nfa)) },
  dot: {
    mediaType: 'text/vnd.graphviz',
    extension: 'dot',
    write: async (nfa) => (await import('./dot/write.js')).writeDot(nfa),
  },
  svg: {
    mediaType: 'image/svg+xml',
    extension: 'svg',
    write: async (nfa) => (await import('./pictures/svg.js')).writeSvg(nfa),
  },
  mermaid: {
    mediaType: 'text/vnd.mermaid',
    extension: 'mmd',
    write: async (nfa) => (await import('./pictures/mermaid.js')).writeMermaid(nfa),
  },
  jff: {
    mediaType: 'application/xml',
    extension: 'jff',
    write: async (nfa) => (await import('./jflap/write.js')).writeJflap(nfa),
  },
  mata: {
    mediaType: 'text/plain',
    extension: 'mata',
    write: async (nfa) => (await import('./mata/write.js')).writeMata(nfa),
  },
  regex: {
    mediaType: 'text/plain',
    extension: 'regex',
    write: async (nfa) => `${(await import('./regex/print.js')).toRegex(nfa)}\n`,
  },
} satisfies Record<string, OutputFormat>;

export type WriteFormat = keyof typeof OUTPUT_FORMATS;

export const WRITE_FORMATS = Object.keys(OUTPUT_FORMATS) as WriteFormat[];

export function writeAutomaton(nfa: Nfa, format: WriteFormat): Promise<string> {
  return OUTPUT_FORMATS[format].write(nfa);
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
