/** Something in a hint that may say what a system accepts. */
export interface Literal {
  readonly kind: 'pattern' | 'string' | 'word';
  readonly text: string;
  readonly flags: string;
  /** Where it stands in the hint. */
  readonly at: number;
}

// These are read one by one, and not as a language's tokens: a hint may be in any language, or in none. Every
// repetition is bounded, so that a long line of minified code takes linear time.
const SLASHED =
  /(?<![\w)\]/*<:.])\/(?![*/ ])((?:\\.|\[(?:\\.|[^\\\]\n]){0,500}\]|[^\\/\n[]){1,4000})\/([a-z]{0,8})/g;
const QUOTED = /(?:(?<![\w\\])([rR@])|(?<!\\))(["'`])((?:\\.|(?!\2)[^\\\n]){0,4000})\2/g;
const ANCHORED = /(?<![^\s=:>(])\^\S{2,4000}\$(?![^\s,;<)])/g;
const WORD = /(?<!\S)\S{2,60}(?!\S)/g;

const LOOKS_LIKE_A_PATTERN = /^\^|\\[dws.]|\[[^\]]*\w-\w|\{\d+(,\d*)?\}|\(\?|\w\|\w|[\])][*+?]/;
const ESCAPE = /\\(u\{[\da-f]{1,5}\}|u[\da-f]{4}|x[\da-f]{2}|.)/gi;
const CONTROLS: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t' };
const INTERPOLATION = /\$\{[^}]{0,100}\}/g;
const LONGEST_STRING = 200;

/** The regexes, quoted strings and other words of a text, each once. */
export function literalsIn(hint: string): Literal[] {
  const found = new Map<string, Literal>();
  const add = (kind: Literal['kind'], text: string, at: number, flags = ''): void => {
    const key = `${kind === 'pattern' ? `/${flags}` : ''} ${text}`;
    if (text !== '' && !found.has(key)) found.set(key, { kind, text, flags, at });
  };
  for (const { 1: body, 2: flags, index } of hint.matchAll(SLASHED)) {
    add('pattern', body, index, flags.replace(/[^isuv]/g, ''));
  }
  for (const match of hint.matchAll(QUOTED)) {
    const body = match[3].replace(INTERPOLATION, '');
    const text = match.at(1) === undefined ? unescaped(body) : body;
    if (LOOKS_LIKE_A_PATTERN.test(text)) add('pattern', text, match.index);
    else if (text.length <= LONGEST_STRING) add('string', text, match.index);
  }
  for (const { 0: body, index } of hint.matchAll(ANCHORED)) add('pattern', body, index);
  for (const { 0: word, index } of hint.matchAll(WORD))
    add('word', word.replace(/^["'`]+|["'`,.;:]+$/g, ''), index);
  return [...found.values()];
}

/** An escape that strings do not have, such as `\d`, stays as it is. */
function unescaped(body: string): string {
  return body.replace(ESCAPE, (whole, code: string) => {
    if (code.length > 1) return String.fromCodePoint(parseInt(code.replace(/^.\{?/, ''), 16));
    return CONTROLS[code] ?? (/["'`\\/]/.test(code) ? code : whole);
  });
}
