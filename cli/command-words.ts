import { InputError } from '../automata/errors.js';

/** A quoted part, an escaped character or plain text. Only what a shell would unescape is unescaped. */
const PART = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\([\s'"\\])|([^\s'"])/sy;

/** Splits a command into its program and arguments. Quotes and backslashes group text; nothing is expanded. */
export function splitCommand(line: string): string[] {
  const words: string[] = [];
  for (let at = 0, isInWord = false; at < line.length;) {
    PART.lastIndex = at;
    const part: Partial<string[]> | null = PART.exec(line);
    if (part) {
      const [, single, double, escaped, plain] = part;
      if (!isInWord) words.push('');
      words[words.length - 1] += single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain ?? '';
    } else if (!/\s/.test(line[at])) {
      throw new InputError(`--command: the quote at character ${at + 1} is never closed`);
    }
    isInWord = part !== null;
    at = part ? PART.lastIndex : at + 1;
  }
  return words;
}
