import { InputError, LimitError } from '../automata/errors.js';
import { figure } from '../automata/figures.js';
import {
  excerpt,
  filledLines,
  type Line,
  lineError,
  withoutBom,
  withPlainLineEnds,
} from './common/source-text.js';
import type { Grammar, GrammarSymbol } from '../automata/inclusion/grammar.js';

const MAX_TOKENS = 100_000;

const NAME = String.raw`<[^<>]+>|[\p{L}_](?:[\p{L}\p{M}\p{N}_]|-(?!-*>))*`;
const PRIMES = `['′’]*`;
const HEAD = new RegExp(String.raw`^((?:${NAME})${PRIMES})\s*(?:--?>|→|::=)`, 'u');
const COMMENT = /^(?:#|\/\/)/;
const WORD = new RegExp(`^(${NAME})${PRIMES}`, 'u');
const QUOTES: Readonly<Record<string, string | undefined>> = { "'": "'", '"': '"', '‘': '’', '“': '”' };
const ESCAPES: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t' };
const EMPTY = new Set(['ε', 'ϵ', 'λ', 'eps', 'epsilon']);

type Token =
  | { readonly kind: 'bar' }
  | { readonly kind: 'terminal' | 'name'; readonly text: string; readonly line: number };

/** Whether the text starts with a rule, which no automaton format does. */
export function looksLikeGrammar(text: string): boolean {
  for (const line of linesOf(text)) return HEAD.test(line.text);
  return false;
}

/** Reads rules such as `S -> 'a' S 'b' | ε`. The first rule's head is the start. */
export function readGrammar(text: string): Grammar {
  const written = readRules(text);
  if (written.length === 0)
    throw new InputError(`the grammar has no rules; write lines such as S -> 'a' S 'b' | ε`);
  const variables = new Map(
    [...new Set(written.map(({ head }) => head))].map((name, number) => [name, number]),
  );
  const rules = written.flatMap(({ head, tokens }) => {
    const bodies: GrammarSymbol[][] = [[]];
    for (const token of tokens) {
      if (token.kind === 'bar') bodies.push([]);
      else bodies[bodies.length - 1].push(...symbolsOf(token, variables));
    }
    return bodies.map((body) => ({ head: variables.get(head) ?? 0, body }));
  });
  return { variables: variables.size, rules };
}

function symbolsOf(
  { kind, text, line }: Exclude<Token, { kind: 'bar' }>,
  variables: Map<string, number>,
): GrammarSymbol[] {
  if (kind === 'terminal') return text === '' ? [] : [text];
  const variable = variables.get(text);
  if (variable !== undefined) return [variable];
  if (EMPTY.has(text)) return [];
  throw lineError(line, `there is no rule for ${excerpt(text)}; if it is a terminal, put it in quotes`);
}

function* linesOf(text: string): Generator<Line> {
  for (const line of filledLines(withPlainLineEnds(withoutBom(text))))
    if (!COMMENT.test(line.text)) yield line;
}

/** A rule goes on over a line break that stands before or after a bar, or after the arrow. */
function readRules(text: string): { head: string; tokens: Token[] }[] {
  const rules: { head: string; tokens: Token[] }[] = [];
  const lines: Line[] = [];
  for (const line of linesOf(text)) checkSize(lines.push(line));
  const heads = new Set(lines.flatMap((line) => HEAD.exec(line.text)?.[1] ?? []));
  let count = 0;
  for (const line of lines) {
    const head = HEAD.exec(line.text);
    if (head) rules.push({ head: head[1], tokens: [] });
    const tokens = rules.at(-1)?.tokens;
    const isOpen = (tokens?.at(-1)?.kind ?? 'bar') === 'bar';
    if (!tokens || !(isOpen || line.text.startsWith('|'))) {
      throw lineError(line.number, `expected a rule such as S -> 'a' S | ε, found ${excerpt(line.text)}`);
    }
    for (const token of tokensOf(line.text.slice(head?.[0].length), line.number, heads)) {
      checkSize(++count);
      tokens.push(token);
    }
  }
  return rules;
}

function checkSize(symbols: number): void {
  if (symbols <= MAX_TOKENS) return;
  throw new LimitError(`the grammar has more than ${figure(MAX_TOKENS)} symbols, the limit`);
}

function* tokensOf(text: string, line: number, heads: ReadonlySet<string>): Generator<Token> {
  for (let rest = text.trimStart(); rest !== '' && !COMMENT.test(rest);) {
    const [token, length] = firstToken(rest, line, heads);
    yield token;
    rest = rest.slice(length).trimStart();
  }
}

function firstToken(text: string, line: number, heads: ReadonlySet<string>): [token: Token, length: number] {
  if (text.startsWith('|')) return [{ kind: 'bar' }, 1];
  // In `E'`, the mark is a prime if there is a rule for that name, and otherwise it opens a terminal.
  const word = WORD.exec(text);
  const name = word && heads.has(word[0]) ? word[0] : word?.[1];
  if (name !== undefined) return [{ kind: 'name', text: name, line }, name.length];
  const closing = QUOTES[text[0]];
  if (closing === undefined) {
    const advice = /^[*+?()[\]{}]/.test(text)
      ? 'repetition and groups are written as rules of their own, and '
      : '';
    throw lineError(line, `cannot read ${excerpt(text)}: ${advice}a terminal goes in quotes`);
  }
  let end = 1;
  while (end < text.length && text[end] !== closing) end += text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw lineError(line, `the quote is not closed in ${excerpt(text)}`);
  return [{ kind: 'terminal', text: unescape(text.slice(1, end), line), line }, end + 1];
}

function unescape(text: string, line: number): string {
  return text.replace(/\\(u[\dA-Fa-f]{4}|.)/gsu, (whole, escaped: string) => {
    if (escaped.length === 5) return String.fromCharCode(parseInt(escaped.slice(1), 16));
    const character = /\w/.test(escaped) ? ESCAPES[escaped] : escaped;
    if (character !== undefined) return character;
    throw lineError(line, `unknown escape ${whole}; a backslash is written \\\\`);
  });
}
