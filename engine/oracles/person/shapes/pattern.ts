import { type CharSet, codePointOf, rangesOf, sizeOf } from '../../../../automata/words/char-set.js';
import { escapeCharacter, writeClass } from '../../../../formats/regex/class-writer.js';
import { type Filler, type Numeral, type Shape, widthOf } from './filler.js';
import type { Layout, Part } from './layout.js';

const SPECIAL = '\\^$.*+?()[]{}|/';
const ATOM = /^(?:\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\]\\])*\]|[^\\])$/;

/** The shape as a regex, for the `u` flag. */
export function patternOf({ layout, fillers }: Shape): string {
  const write = (parts: Layout): string => parts.map(writePart).join('');
  const writePart = (part: Part): string => {
    const filler = fillers.get(part);
    if (part.type === 'field') return filler ? writeFiller(filler) : '';
    if (part.type === 'either') return anyOf(part.options.map(write));
    return repeated(write(part.body), filler?.type === 'run' ? filler.lengths : [0, 2]);
  };
  return write(layout);
}

function writeFiller(filler: Filler): string {
  if (filler.type === 'numeral') return writeNumeral(filler);
  if (filler.type === 'choice') return anyOf(filler.words.map(literal));
  const { characters, head, lengths } = filler;
  if (!head) return repeated(writeSet(characters), lengths);
  return (
    writeSet(head) +
    repeated(
      writeSet(characters),
      lengths.map((bound) => bound - 1),
    )
  );
}

function literal(text: string): string {
  return Array.from(text, (character) => escapeCharacter(codePointOf(character), SPECIAL)).join('');
}

function writeSet(set: CharSet): string {
  return sizeOf(set) === 1 ? escapeCharacter(set[0], SPECIAL) : writeClass(set).replace(/^\[0-9\]$/, '\\d');
}

function anyOf(options: readonly string[]): string {
  return options.length === 1 ? options[0] : `(${options.join('|')})`;
}

function repeated(body: string, counts: CharSet): string {
  const atom = ATOM.test(body) ? body : `(${body})`;
  const names: Partial<Record<string, string>> = { '0,1': '?', '0,': '*', '1,': '+' };
  return anyOf(
    rangesOf(counts).map(([least, most]) => {
      if (least === most) return least <= 1 ? body.repeat(least) : `${atom}{${least}}`;
      const bounds = `${least},${most === Infinity ? '' : most}`;
      return atom + (names[bounds] ?? `{${bounds}}`);
    }),
  );
}

function writeNumeral({ least, most, zeros }: Numeral): string {
  const full = widthOf(most === Infinity ? least : most);
  if (zeros === 'always') return anyOf(digitRange(String(least).padStart(full, '0'), String(most)));
  if (zeros === 'never' && least <= 1 && /^(Infinity|99+)$/.test(String(most))) {
    const positive = `[1-9]${repeated('\\d', [0, most === Infinity ? most : full])}`;
    return least === 0 ? `(0|${positive})` : positive;
  }
  const options: string[] = [];
  for (let width = widthOf(least); width <= full; width++) {
    const [low, high] = [
      Math.max(least, width === 1 ? 0 : 10 ** (width - 1)),
      Math.min(most, 10 ** width - 1),
    ];
    const padding = zeros === 'allowed' ? repeated('0', [0, full - width + 1]) : '';
    options.push(...digitRange(String(low), String(high)).map((option) => padding + option));
  }
  return anyOf(most === Infinity ? [...options, `[1-9]\\d{${full},}`] : options);
}

/** Patterns for the strings of digits from `low` to `high`, which are equally long. */
function digitRange(low: string, high: string): string[] {
  if (low === high) return [low];
  const [first, last, rest] = [Number(low[0]), Number(high[0]), low.length - 1];
  const [zeros, nines] = ['0'.repeat(rest), '9'.repeat(rest)];
  const after = (digit: number, from: string, to: string): string[] =>
    digitRange(from, to).map((tail) => `${digit}${tail}`);
  if (first === last) return after(first, low.slice(1), high.slice(1));
  const [from, to] = [first + Number(!low.endsWith(zeros)), last - Number(!high.endsWith(nines))];
  return [
    ...(from > first ? after(first, low.slice(1), nines) : []),
    ...(from <= to ? [writeSet([48 + from, 49 + to]) + repeated('\\d', [rest, rest + 1])] : []),
    ...(to < last ? after(last, zeros, high.slice(1)) : []),
  ];
}
