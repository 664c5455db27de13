import { InputError } from '../../automata/errors.js';

/** Whichever comes first tells the shell: Windows' carets and doubled quotes, or a POSIX quote or line break. */
const TELLTALE = /(?<cmd>\s\^"|"\s*\^\r?\n|[{[:,]""\w)|\s\$?'|\\\r?\n/;

/** Postman breaks lines in the manner of any shell, whatever its quotes. */
const GAP = /(?:\s|(?<=\s)[\^`]\r?\n|(?<=\s)\\[ \t]*\r?\n)+/y;
const POSIX_PART =
  /'(?<single>[^']*)'|\$'(?<ansi>[^'\\]*(?:\\.[^'\\]*)*)'|"(?<double>[^"\\]*(?:\\.[^"\\]*)*)"|(?<bare>(?:\\\r\n|\\.|\$(?!')|[^\s'"\\$])+)/sy;
const EXPANSION = /\\(\r\n|.)|\$\{([A-Za-z_]\w*)\}|\$([A-Za-z_]\w*)|(\$\(|[`|&;<>])/gs;
const ANSI_ESCAPE = /((?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+)|\\(u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|\\(.)/gs;
const CONTROLS: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The arguments that bash or cmd would hand over. Nothing is run, and `$NAME` becomes the placeholder `${NAME}`. */
export function shellWords(command: string): string[] {
  const text = (command.includes('\n') ? command : command.replaceAll('\r', '\n'))
    .trim()
    .replace(/^\$\s+/, '')
    .replace(/;$/, '');
  return TELLTALE.exec(text)?.groups?.cmd ? cmdWords(text) : posixWords(text);
}

function posixWords(text: string): string[] {
  const words: string[] = [];
  for (let at = 0, isInWord = false; at < text.length;) {
    GAP.lastIndex = POSIX_PART.lastIndex = at;
    if (GAP.test(text)) {
      [at, isInWord] = [GAP.lastIndex, false];
      continue;
    }
    const part: Partial<Record<string, string>> | undefined = POSIX_PART.exec(text)?.groups;
    if (!part) throw new InputError(`the quote or backslash at character ${at + 1} is never closed`);
    const { single, ansi, double, bare = '' } = part;
    if (!isInWord) words.push('');
    words[words.length - 1] +=
      single ?? (ansi === undefined ? expand(double ?? bare, double !== undefined) : unescapeAnsi(ansi));
    [at, isInWord] = [POSIX_PART.lastIndex, true];
  }
  return words;
}

function expand(text: string, isQuoted: boolean): string {
  return text.replace(EXPANSION, (found, escaped?: string, braced?: string, plain?: string) => {
    if (escaped?.endsWith('\n')) return '';
    if (escaped !== undefined) return isQuoted && !'"\\$`'.includes(escaped) ? found : escaped;
    const name = braced ?? plain;
    if (name !== undefined) return `\${${name}}`;
    if (isQuoted && found !== '$(' && found !== '`') return found;
    throw needsShell(found);
  });
}

function needsShell(operator: string): InputError {
  return new InputError(
    `${operator} needs a shell, and nothing is run: give one curl command, with its values in quotes`,
  );
}

function unescapeAnsi(text: string): string {
  return text.replace(ANSI_ESCAPE, (found, bytes?: string, point?: string, other: string = '') => {
    if (bytes) return textOfBytes(bytes);
    if (point) return String.fromCodePoint(Math.min(parseInt(point.slice(1), 16), 0x10ffff));
    return CONTROLS[other] ?? ('\\\'"?'.includes(other) ? other : found);
  });
}

/** To bash they are bytes of UTF-8, but Firefox writes the characters of Latin-1 this way. */
function textOfBytes(escapes: string): string {
  const bytes = escapes
    .split('\\')
    .slice(1)
    .map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes));
  } catch {
    return bytes.map((byte) => String.fromCharCode(byte)).join('');
  }
}

/** cmd takes out its carets, and the program then splits the line by the rules of Microsoft's C runtime. */
function cmdWords(text: string): string[] {
  // Browsers put a caret before each quote, and double every backslash, not only those before a quote.
  const isDoubled = /\s\^"/.test(text);
  const quoted = isDoubled ? '"[^"]*"' : String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
  const special = new RegExp(String.raw`${quoted}|\^(?:\r?\n)?(\r\n|.)|([|&<>])`, 'gs');
  const line = text.replace(special, (found, escaped?: string, operator?: string) => {
    if (operator) throw needsShell(operator);
    return escaped?.replace('\r\n', '\n') ?? found;
  });
  const words: string[] = [];
  let [isQuoted, isInWord] = [false, false];
  for (const [token, slashes, quotes] of line.matchAll(/(?=[\\"])(\\*)("*)|\s+|[^\s"\\]+/g) as Iterable<
    Partial<string[]>
  >) {
    // A line break that cmd has let through is part of its argument.
    if (!isQuoted && token?.trim() === '' && /[ \t]/.test(token)) {
      isInWord = false;
      continue;
    }
    let piece = token ?? '';
    if (slashes !== undefined && quotes !== undefined) {
      piece =
        quotes || isDoubled ? '\\'.repeat(Math[quotes ? 'floor' : 'ceil'](slashes.length / 2)) : slashes;
      let left = quotes.length;
      if (left > 0 && slashes.length % 2 === 1) [piece, left] = [`${piece}"`, left - 1];
      while (left > 0) {
        if (isQuoted && left > 1) [piece, left] = [`${piece}"`, left - 2];
        else [isQuoted, left] = [!isQuoted, left - 1];
      }
    }
    if (!isInWord) words.push('');
    words[words.length - 1] += piece;
    isInWord = true;
  }
  if (isQuoted) throw new InputError('a quote is never closed');
  return words;
}
