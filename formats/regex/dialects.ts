// What other dialects write, and JavaScript has another way to say or no need of.

/** `(?i)` at the start, or just after `^`. */
const LEADING_FLAGS = /^(\^?)\(\?([imsux]+)\)/;
const TOKEN = /\\.|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|[^]/sy;

export interface Respelled {
  readonly source: string;
  /** Those given, and those that lead the pattern. */
  readonly flags: string;
  /** For each offset in `source`, where it was in the pattern as given. */
  readonly origins: readonly number[];
}

/**
 * The pattern in JavaScript's spelling: without leading flags and comments, under the flag `x` also without
 * white space, and with Python's `(?P<name>…)` and `(?P=name)` renamed.
 */
export function inJavaScript(body: string, givenFlags: string): Respelled {
  const padding = /^\s*\(\?[imsu]*x/.test(body) || givenFlags.includes('x') ? body.search(/\S|$/) : 0;
  const [opening = '', anchor = '', leading = ''] = LEADING_FLAGS.exec(body.slice(padding)) ?? [];
  const flags = [...new Set(givenFlags + leading)].join('');
  const verbose = flags.includes('x');
  const pieces = [anchor];
  const origins = anchor === '' ? [] : [padding];
  for (let at = padding + opening.length, depth = 0; at < body.length;) {
    TOKEN.lastIndex = at;
    let [token] = TOKEN.exec(body) ?? [''];
    if (depth > 0 && token.startsWith('(')) token = '(';
    if (depth === 0 && verbose && token === '#')
      token = body.slice(at, body.indexOf('\n', at) + 1 || undefined);
    if (token === '[' && (depth === 0 || flags.includes('v'))) depth++;
    else if (token === ']' && depth > 0) depth--;
    const piece = depth > 0 && !token.startsWith('\\') ? token : respelled(token, verbose);
    pieces.push(piece);
    for (let i = 0; i < piece.length; i++) origins.push(at + i);
    at += token.length;
  }
  return { source: pieces.join(''), flags, origins };
}

function respelled(token: string, verbose: boolean): string {
  if (token.startsWith('(?#') || (verbose && /^[#\t-\r ]/.test(token))) return '';
  if (verbose && /^\\[#\t-\r ]$/.test(token)) return token[1];
  if (token === '(?P<') return '(?<';
  return token.startsWith('(?P=') ? `\\k<${token.slice(4, -1)}>` : token;
}
