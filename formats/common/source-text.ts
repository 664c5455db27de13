import { InputError } from '../../automata/errors.js';
import { quoteText } from '../../automata/words/word.js';

/** A piece of the input for use in a message: quoted, and cut short. */
export function excerpt(text: string): string {
  return quoteText(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function lineError(line: number, message: string): InputError {
  return new InputError(`line ${line}: ${message}`);
}

export function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The number of the line that holds `offset`, from 1. */
export function lineAt(text: string, offset: number): number {
  return 1 + countOf('\n', text.slice(0, Math.max(0, offset)));
}

export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r?\n?/g, (ends) => (ends === '\r\r' ? '\n\n' : '\n'));
}

/** Text copied from Markdown. Its lines keep their numbers. */
export function withoutCodeFence(text: string): string {
  const [opening, trimmed] = [/^```\w*(?=\n)/.exec(text)?.[0], text.trimEnd()];
  return opening !== undefined && trimmed.endsWith('\n```') ? trimmed.slice(opening.length, -3) : text;
}

export interface Line {
  readonly text: string;
  readonly number: number;
}

/** The lines that are not blank, trimmed. */
export function* filledLines(text: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end).trim();
    if (line !== '') yield { text: line, number };
    start = end;
  }
}
