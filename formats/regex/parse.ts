import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { InputError, LimitError } from '../../automata/errors.js';
import { figure } from '../../automata/figures.js';
import { charactersOf } from '../../automata/words/word.js';
import { inJavaScript } from './dialects.js';
import { MAX_NAMED_GROUPS, MAX_NESTING, MAX_PATTERN_LENGTH } from './limits.js';

export interface ParsedRegex {
  readonly tree: AST.Pattern;
  readonly flags: string;
  /** Where an offset in the tree lies in the text as it was given: `position 3`, counting from 1. */
  readonly place: (offset: number) => string;
}

/** A body without a bare slash, between slashes, and then nothing but flags. */
const LITERAL = /^\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+)\/([dgimsuvxy]*)$/s;

/** Parses a pattern or a `/…/flags` literal, whose flags add to the given ones. */
export function parseRegex(text: string, givenFlags = ''): ParsedRegex {
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new LimitError(`the regex is longer than ${figure(MAX_PATTERN_LENGTH)} characters`);
  }
  const [body, ownFlags] = splitLiteral(text);
  const { source, flags, origins } = inJavaScript(body, checkFlags(givenFlags) + ownFlags);
  checkFlags(flags, '/pattern');
  const place = (offset: number): string =>
    `position ${charactersOf(body.slice(0, origins.at(offset))).length + (body === text ? 1 : 2)}`;
  const unclosed = scan(source, flags, place);
  try {
    const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    return { tree: new RegExpParser().parsePattern(source, 0, source.length, mode), flags, place };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
    const opening = /^Unterminated (group|character class)/.test(cause) ? unclosed : undefined;
    const where = place(opening ?? Math.min(error.index, source.length - 1));
    throw refusal(`invalid regex: ${cause[0].toLowerCase()}${cause.slice(1)} at ${where}`);
  }
}

function splitLiteral(text: string): [body: string, flags: string] {
  const [, body = text, flags = ''] = LITERAL.exec(text) ?? [];
  // Where the flag x would do nothing, this is rather a path such as /api/x.
  return flags.includes('x') && !/[\s#]/.test(body) ? [text, ''] : [body, flags];
}

export function refusal(message: string): InputError {
  return new InputError(message, { field: '/pattern' });
}

function checkFlags(flags: string, field = '/flags'): string {
  const fail = (cause: string): InputError => new InputError(`invalid regex flags: ${cause}`, { field });
  const unknown = /[^dgimsuvxy]/u.exec(flags);
  if (unknown) throw fail(`${JSON.stringify(unknown[0])} is not one of d, g, i, m, s, u, v, x and y`);
  if (new Set(flags).size < flags.length) throw fail('a flag is given twice');
  if (flags.includes('u') && flags.includes('v')) throw fail('u and v exclude each other');
  return flags;
}

const TOKEN = /\\.|\(\?<(?![=!])|\(\?[imsx-]+\)|--|&&|[()[\]]/gs;

/**
 * Follows the brackets ahead of the parser, and refuses what would overflow its stack or stall it.
 * Gives the offset of the last bracket that is never closed.
 */
function scan(source: string, flags: string, place: (offset: number) => string): number | undefined {
  const open: number[] = [];
  const classesNest = flags.includes('v');
  let [operators, names] = [0, 0];
  for (const { 0: token, index: at } of source.matchAll(TOKEN)) {
    const inClass = open.length > 0 && source[open[open.length - 1]] === '[';
    if (token === (inClass ? ']' : ')')) open.pop();
    else if (inClass ? token === '[' && classesNest : /^[[(]/.test(token)) open.push(at);
    // In `[a--b--c]`, each operation nests in the next.
    operators = inClass && classesNest ? operators + Number(token === '--' || token === '&&') : 0;
    if (open.length + operators > MAX_NESTING) {
      throw new LimitError(`the regex nests more than ${MAX_NESTING} deep, at ${place(at)}`);
    }
    if (inClass || !token.startsWith('(?')) continue;
    if (token.endsWith(')')) {
      throw refusal(
        `invalid regex: invalid group at ${place(at + 1)}: flags are turned on at the start, or for a part as in (?i:…)`,
      );
    }
    if (++names > MAX_NAMED_GROUPS) {
      throw new LimitError(`the regex has more than ${MAX_NAMED_GROUPS} named groups, at ${place(at)}`);
    }
  }
  return open.at(-1);
}
