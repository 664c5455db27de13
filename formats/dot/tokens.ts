import { excerpt, lineError } from '../common/source-text.js';

export interface Token {
  /** A `word` is unquoted, so it may be a keyword. A `mark` is punctuation. */
  readonly kind: 'word' | 'quoted' | 'html' | 'mark' | 'end';
  readonly text: string;
  readonly line: number;
}

const SKIPPED = /\s+|(?:\/\/|#)[^\n]*/y;
const MARK = /->|--|[{}[\];,=:+]/y;
const WORD = /-?[\w.\u0080-\u009f\u00a1-\uffff]+/y;

/** The tokens of a DOT file, one at a time. */
export class Tokens {
  current: Token;
  #at = 0;
  #line = 1;
  #nextLineEnd: number;

  constructor(private readonly text: string) {
    this.#nextLineEnd = text.indexOf('\n');
    this.current = this.#scan();
  }

  next(): Token {
    const token = this.current;
    this.current = this.#scan();
    return token;
  }

  /** Whether this mark, or this keyword in any letter case, comes next. */
  sees(expected: string): boolean {
    const { kind, text } = this.current;
    if (kind === 'mark') return text === expected;
    return kind === 'word' && text.length === expected.length && text.toLowerCase() === expected;
  }

  take(expected: string): boolean {
    const seen = this.sees(expected);
    if (seen) this.next();
    return seen;
  }

  expect(expected: string): void {
    if (!this.take(expected)) this.fail(`"${expected}"`);
  }

  /** A name or value. Quoted strings may be joined by `+`. */
  takeId(what: string): Token {
    if (this.current.kind === 'mark' || this.current.kind === 'end') this.fail(what);
    let id = this.next();
    while (id.kind === 'quoted' && this.take('+')) {
      if (this.current.kind !== 'quoted') this.fail('a quoted string');
      id = { ...id, text: id.text + this.next().text };
    }
    return id;
  }

  fail(expected: string): never {
    const { kind, text, line } = this.current;
    throw lineError(
      line,
      `expected ${expected}, found ${kind === 'end' ? 'the end of the file' : excerpt(text)}`,
    );
  }

  #scan(): Token {
    const { text } = this;
    while (this.#match(SKIPPED) !== undefined || this.#skipBlockComment());
    const line = this.#currentLine();
    if (this.#at >= text.length) return { kind: 'end', text: '', line };
    if (text[this.#at] === '"') return { kind: 'quoted', text: this.#quoted(), line };
    if (text[this.#at] === '<') return { kind: 'html', text: this.#html(), line };
    const mark = this.#match(MARK);
    if (mark !== undefined) return { kind: 'mark', text: mark, line };
    const word = this.#match(WORD);
    if (word !== undefined) return { kind: 'word', text: word, line };
    throw lineError(line, `DOT allows ${excerpt(text[this.#at])} only inside double quotes`);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.test(this.text) ? this.text.slice(this.#at, (this.#at = pattern.lastIndex)) : undefined;
  }

  #currentLine(): number {
    for (; this.#nextLineEnd !== -1 && this.#nextLineEnd < this.#at; this.#line++) {
      this.#nextLineEnd = this.text.indexOf('\n', this.#nextLineEnd + 1);
    }
    return this.#line;
  }

  #skipBlockComment(): boolean {
    if (!this.text.startsWith('/*', this.#at)) return false;
    const end = this.text.indexOf('*/', this.#at + 2);
    if (end === -1) throw lineError(this.#currentLine(), 'this comment is never closed');
    this.#at = end + 2;
    return true;
  }

  /** Only an escaped quote and an escaped line end are undone here; the other escapes belong to labels. */
  #quoted(): string {
    const { text } = this;
    let end = this.#at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    const content = this.#enclosed(end, 'string');
    return content.replace(/\\./gs, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
  }

  #html(): string {
    const { text } = this;
    let end = this.#at;
    for (let depth = 0; end < text.length; end++) {
      if (text[end] === '<') depth++;
      else if (text[end] === '>' && --depth === 0) break;
    }
    return this.#enclosed(end, 'HTML label');
  }

  #enclosed(end: number, what: string): string {
    if (end >= this.text.length) throw lineError(this.#currentLine(), `this ${what} is never closed`);
    const content = this.text.slice(this.#at + 1, end);
    this.#at = end + 1;
    return content;
  }
}
