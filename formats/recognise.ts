import { InputError } from '../automata/errors.js';
import type { ReadFormat } from './options.js';
import { excerpt, lineAt } from './common/source-text.js';

/** How the first line of each format begins. Of the lines that match, the earliest in the file decides. */
const OPENINGS: [format: ReadFormat, opening: RegExp][] = [
  ['dot', /^[ \t]*(?:strict[ \t]+)?(?:digraph\b|graph\b[^\n{]*\{)/im],
  ['jff', /^[ \t]*<(?:\?xml|!--|structure\b)/im],
  ['mata', /^[ \t]*(?:@[a-z]*(?:FA|FT|TA)\b|%Section[ \t])/im],
  ['timbuk', /^[ \t]*(?:Ops(?:[ \t]*$|[ \t]+[^\s:]+[ \t]*:)|Automaton[ \t]+\S+\s+States\b)/im],
  ['json', /^[ \t]*\{/m],
];

const BA_TRANSITION = /^.[^\n,]*,[^\n]*?->/m;

/** How far past the comments the first line is looked for. */
const HEAD_LENGTH = 100_000;

/** Files that people may well offer, and what to tell them. */
const NOT_AUTOMATA: [opening: RegExp, message: string][] = [
  [/^$/, 'the file is empty'],
  [/^HOA:/, 'this is an automaton on infinite words in the HOA format, which is not read'],
  [
    /^(```mermaid|stateDiagram|flowchart|graph (LR|TD|TB)\s)/,
    'this is a Mermaid diagram, which is written but not read',
  ],
  [
    /^\[\s*["{[\]]/,
    'this is a list, but a JSON model is an object with "alphabet", "states" and "transitions"',
  ],
  [
    /^\d+[ \t]+\d+[ \t]*\n\s*-?[01][ \t]+\d/,
    'this is a word list in the Abbadingo format; give it to --examples',
  ],
  [/^[^\s,]+ *(->|→|::=)[^\n]*['"]/, 'this is a grammar, not an automaton'],
  [/^\[[^\n]*\]\s*(\[[^\n]*\]\s*)?$/, 'this is a list, or a .ba file without any transition'],
  [/^<[a-z!]/i, 'this is XML or HTML, but not a JFLAP file'],
];

interface Recognised {
  readonly format: ReadFormat;
  /** The text with whatever stood above the automaton, such as a title or a code fence, made blank lines. */
  readonly body: string;
}

export function recognise(text: string, wanted?: ReadFormat): Recognised {
  const start = afterComments(text);
  const rest = text.slice(start, start + HEAD_LENGTH);
  const found = OPENINGS.filter(([format]) => format === (wanted ?? format))
    .map(([format, opening]) => ({ format, at: rest.search(opening) }))
    .filter(({ at }) => at !== -1)
    .sort((a, b) => a.at - b.at)
    .at(0);
  const refusal = NOT_AUTOMATA.find(([opening]) => opening.test(rest.slice(0, 200)))?.[1];
  const baAt = wanted ? -1 : rest.search(BA_TRANSITION);

  if (found && (found.at === 0 || (!refusal && (baAt === -1 || baAt >= found.at)))) {
    const offset = start + found.at;
    const body =
      '\n'.repeat(lineAt(text, offset) - 1) +
      text
        .slice(offset)
        .trimEnd()
        .replace(/\n```$/, '');
    return { format: found.format, body };
  }
  if (wanted) return { format: wanted, body: text };
  if (baAt !== -1 && !/^\S+ *(->|→|::=)/.test(rest.slice(0, 200).replace(/,.*/s, '')))
    return { format: 'ba', body: text };
  throw new InputError(
    refusal ??
      `this is not JSON, DOT, JFLAP, mata, Timbuk or .ba: it begins ${excerpt(rest.split('\n', 1)[0])}. ` +
        'For a regex, write regex:PATTERN',
  );
}

/** Where the text begins, past the blank lines and comments that any format may have. */
function afterComments(text: string): number {
  const skipped = /\s+|(?:#|\/\/)(?![^\n,]*,[^\s]*->)[^\n]*|\/\*[^]*?\*\//y;
  let at = 0;
  while (skipped.test(text)) at = skipped.lastIndex;
  return at;
}
