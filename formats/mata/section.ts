import { InputError } from '../../automata/errors.js';
import { checkLimit } from '../common/limits.js';
import { excerpt, filledLines, type Line, lineError } from '../common/source-text.js';

/** The one section of a mata file. */
export interface Section {
  readonly alphabetType: 'explicit' | 'bits';
  /** The lines of each `%Key`, without the key, which is in lower case. */
  readonly keys: ReadonlyMap<string, readonly Line[]>;
  readonly transitions: readonly Line[];
}

const OTHER_TYPES: [type: RegExp, what: string][] = [
  [/AFA/i, 'an alternating automaton'],
  [/NFTA|NTA/i, 'a tree automaton'],
  [/NFT|transducer/i, 'a transducer'],
  [/CNT/i, 'an automaton with counters'],
];

export function parseSection(text: string): Section {
  let alphabetType: Section['alphabetType'] | undefined;
  const keys = new Map<string, Line[]>();
  const transitions: Line[] = [];
  for (const line of joinedLines(text)) {
    if (/^(@|%Section\s)/i.test(line.text)) {
      if (alphabetType) throw lineError(line.number, 'a second automaton begins here; keep one in a file');
      alphabetType = readHeading(line);
    } else if (line.text.startsWith('%')) {
      const [key] = line.text.split(/\s/, 1);
      const lines = keys.get(key.toLowerCase()) ?? [];
      lines.push({ ...line, text: line.text.slice(key.length).trim() });
      keys.set(key.toLowerCase(), lines);
    } else checkLimit('transitions', transitions.push(line));
  }
  if (!alphabetType) throw new InputError('a mata file begins with a line such as @NFA-explicit');
  return { alphabetType, keys, transitions };
}

/** A backslash at the end of a line joins it to the next. */
function* joinedLines(text: string): Generator<Line> {
  let parts: string[] = [];
  let first = 0;
  for (const { text: line, number } of filledLines(text)) {
    if (line.startsWith('#')) continue;
    if (parts.length === 0) first = number;
    if (line.endsWith('\\')) parts.push(line.slice(0, -1));
    else {
      yield { text: parts.length === 0 ? line : [...parts, line].join(' ').trim(), number: first };
      parts = [];
    }
  }
  if (parts.length > 0) throw lineError(first, 'the file ends in the middle of this line');
}

function readHeading({ text, number }: Line): Section['alphabetType'] {
  const finite = /^@[ND]FA(-explicit|-bits)?\s*(#|$)/i.exec(text);
  if (finite) return finite.at(1)?.toLowerCase() === '-bits' ? 'bits' : 'explicit';
  const what = OTHER_TYPES.find(([type]) => type.test(text))?.[1];
  throw lineError(
    number,
    `${excerpt(text)} ${what ? `is ${what}; only` : 'is not read; only'} @NFA-explicit and @NFA-bits are read`,
  );
}

/** Tokens as they are written, quotes and all. `marks` stand alone even without spaces around them. */
export function tokensOf({ text, number }: Line, marks = ''): string[] {
  const tokens: string[] = [];
  const isBreak = (at: number): boolean => text[at] <= ' ' || marks.includes(text[at]);
  for (let at = 0, end = 1; at < text.length; at = end++) {
    if (text[at] <= ' ') continue;
    if (text[at] === '"') {
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      if (end++ >= text.length) throw lineError(number, 'this string is never closed');
    } else if (!isBreak(at)) while (end < text.length && !isBreak(end)) end++;
    tokens.push(text.slice(at, end));
  }
  return tokens;
}

export function unquote(token: string): string {
  return token.startsWith('"') ? token.slice(1, -1).replace(/\\(["\\])/g, '$1') : token;
}
