import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { InputError, LimitError } from '../../automata/errors.js';
import { charactersOf } from '../../automata/words/word.js';
import { MAX_NAMED_GROUPS, MAX_NESTING, MAX_PATTERN_LENGTH, showCount } from './limits.js';

export interface ParsedRegex {
  readonly tree: AST.Pattern;
  readonly flags: string;
  /** Where an offset in the tree lies in the text as it was given: `position 3`, counting from 1. */
  readonly place: (offset: number) => string;
}

/** A body without a bare slash, between slashes, and then nothing but flags. */
const LITERAL = /^\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+)\/([dgimsuvy]*)$/s;

/** Parses a pattern or a `/…/flags` literal, whose flags add to the given ones. */
export function parseRegex(text: string, givenFlags = ''): ParsedRegex {
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new LimitError(`the regex is longer than ${showCount(MAX_PATTERN_LENGTH)} characters`);
  }
  const [, body = text, ownFlags = ''] = LITERAL.exec(text) ?? [];
  const flags = [...new Set(checkFlags(givenFlags) + ownFlags)].join('');
  checkFlags(flags, '/pattern');
  const placeInBody = (offset: number): string =>
    `position ${charactersOf(body.slice(0, offset)).length + (body === text ? 1 : 2)}`;
  const { source, shortenedAt, unclosed } = scan(body, flags, placeInBody);
  const place = (offset: number): string =>
    placeInBody(shortenedAt.reduce((moved, at) => (at < moved ? moved + 1 : moved), offset));
  try {
    const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    return { tree: new RegExpParser().parsePattern(source, 0, source.length, mode), flags, place };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
    const opening = /^Unterminated (group|character class)/.test(cause) ? unclosed : undefined;
    const where =
      opening === undefined ? place(Math.min(error.index, source.length - 1)) : placeInBody(opening);
    throw refusal(`invalid regex: ${cause[0].toLowerCase()}${cause.slice(1)} at ${where}`);
  }
}

export function refusal(message: string): InputError {
  return new InputError(message, { field: '/pattern' });
}

function checkFlags(flags: string, field = '/flags'): string {
  const fail = (cause: string): InputError => new InputError(`invalid regex flags: ${cause}`, { field });
  const unknown = /[^dgimsuvy]/u.exec(flags);
  if (unknown) throw fail(`${JSON.stringify(unknown[0])} is not one of d, g, i, m, s, u, v and y`);
  if (new Set(flags).size < flags.length) throw fail('a flag is given twice');
  if (flags.includes('u') && flags.includes('v')) throw fail('u and v exclude each other');
  return flags;
}

const TOKEN = /\\.|\(\?P?<(?![=!])|\(\?P=\w+\)|--|&&|[()[\]]/gs;

interface Scan {
  /** With Python's `(?P<name>…)` and `(?P=name)` in JavaScript's spelling, each one character shorter. */
  readonly source: string;
  readonly shortenedAt: readonly number[];
  /** The offset of the last bracket that is never closed. */
  readonly unclosed: number | undefined;
}

/** Follows the brackets ahead of the parser, and refuses what would overflow its stack or stall it. */
function scan(body: string, flags: string, place: (offset: number) => string): Scan {
  const open: number[] = [];
  const shortenedAt: number[] = [];
  const classesNest = flags.includes('v');
  let [operators, names] = [0, 0];
  const source = body.replace(TOKEN, (token, at: number) => {
    const inClass = open.length > 0 && body[open[open.length - 1]] === '[';
    if (token === (inClass ? ']' : ')')) open.pop();
    else if (inClass ? token === '[' && classesNest : /^(\[|\((?!\?P=))/.test(token)) open.push(at);
    // In `[a--b--c]`, each operation nests in the next.
    operators = inClass && classesNest ? operators + Number(token === '--' || token === '&&') : 0;
    if (open.length + operators > MAX_NESTING) {
      throw new LimitError(`the regex nests more than ${MAX_NESTING} deep, at ${place(at)}`);
    }
    if (inClass) return token;
    if (token.endsWith('<') && token.startsWith('(') && ++names > MAX_NAMED_GROUPS) {
      throw new LimitError(`the regex has more than ${MAX_NAMED_GROUPS} named groups, at ${place(at)}`);
    }
    if (!token.startsWith('(?P')) return token;
    shortenedAt.push(at);
    return token === '(?P<' ? '(?<' : `\\k<${token.slice(4, -1)}>`;
  });
  return { source, shortenedAt, unclosed: open.at(-1) };
}
