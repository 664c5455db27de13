import { charSetOf, subtract } from '../../automata/words/char-set.js';
import { charactersOf, EMPTY_WORD, isCharacter } from '../../automata/words/word.js';
import type { Notify } from '../options.js';
import { excerpt, lineError } from '../common/source-text.js';
import { clashWhenSplit } from './determinism.js';
import type { Drawing } from './drawing.js';
import { rangeMembers, spelledCharacter } from './characters.js';
import { refuseGuards } from './guards.js';
import { isEpsilonName, itemsOf, type LabelLines, linesOf, type Reading, READINGS } from './labels.js';
import { bracketedItems } from './lists.js';

/** A label, or a part of one. */
interface Piece {
  readonly text: string;
  readonly line: number;
}

type Context = Pick<Drawing, 'dialect' | 'alphabet' | 'kind'>;

/** Labels made of more different characters than this are taken for names. */
const SMALL_ALPHABET = 4;
const WILDCARD = /^(Σ.*|\[\^.*\]|\{.*,.*\}|else|other|otherwise|any|default|\\[dws])$/is;
/** These may be meant as ε, but are as well letters or names. */
const MAYBE_EPSILON = /^([єЄ€∅øτ]|empty|nil|null|tau)$/i;

/**
 * Works out what the labels of a file mean. A choice that could be wrong gets a notice, and evidence that points
 * both ways a refusal; each names the option that settles it.
 */
export function chooseReading(labels: LabelLines, context: Drawing, notify: Notify): Reading {
  const piecesBy = (split: (label: string) => string[]): Piece[] =>
    [...labels].flatMap(([label, line]) => split(label).map((text) => ({ text, line })));
  const note = ({ text, line }: Piece, meaning: string): void =>
    notify(`line ${line}: ${excerpt(text)} ${meaning}`);

  const lines = piecesBy(linesOf);
  if (context.kind === 'acceptor') refuseRegexes(lines);
  refuseGuards(labels);
  const clash = clashWhenSplit(labels, context);
  if (clash) {
    note(
      { text: clash.label.trim(), line: clash.line },
      'is read as one symbol, since only then is the machine deterministic; for a choice use --labels ranges',
    );
    return { ...READINGS.whole, spellings: true };
  }
  const lists = chooseLists(labels, context, note);
  const brackets = lists && chooseBrackets(lines, note);
  const items = piecesBy((label) => itemsOf(label, { lists, brackets }));
  const ranges = chooseRanges(items, context, note);

  const epsilon = items.find(({ text }) => isEpsilonName(text) && text !== EMPTY_WORD);
  if (epsilon) note(epsilon, 'is read as an ε-move; if it is a symbol, use --labels whole');

  const doubtful = context.kind === 'acceptor' && items.find(({ text }) => MAYBE_EPSILON.test(text));
  if (doubtful) note(doubtful, 'is read as a symbol; for an ε-move, write ε');
  const spelled = items.find(({ text }) => spelledCharacter(text));
  if (spelled) {
    note(
      spelled,
      `is read as the character ${JSON.stringify(spelledCharacter(spelled.text))}; if it is a name, use --labels whole`,
    );
  }

  const symbols = items.filter(
    ({ text }) => !isEpsilonName(text) && !spelledCharacter(text) && !(ranges && rangeMembers(text)),
  );
  const strings = lists && chooseStrings(symbols, context, note);
  const set = strings ? undefined : findSet(symbols);
  if (set) note(set, 'is read as one symbol of that name; for a set of symbols, list them with commas');
  return { lists, brackets, ranges, strings, spellings: true };
}

/** `[a, b]` is a choice where one of its items is a label too, or where such lists differ in length. Else a tuple. */
function chooseBrackets(lines: readonly Piece[], note: Note): boolean {
  const all = lines.map((piece) => ({ ...piece, items: bracketedItems(piece.text) }));
  const alone = new Set(all.flatMap(({ text, items }) => (items ? [] : itemsOf(text, { lists: true }))));
  const bracketed = all.flatMap(({ items, ...piece }) => (items ? { ...piece, items } : []));
  const lists = bracketed.filter(({ items }) => items.length > 1);
  if (lists.length === 0) return false;
  const isChoice = ({ text, items }: (typeof lists)[number]): boolean =>
    text.startsWith('(')
      ? items.every((item) => alone.has(item))
      : items.some((item) => alone.has(item) || rangeMembers(item)) ||
        (text.startsWith('[') && bracketed.some((other) => other.items.length !== items.length));
  const repeats = lists.some(({ items }) => new Set(items).size < items.length);
  const choice = repeats ? undefined : lists.slice(0, 100).find(isChoice);
  if (choice)
    note(
      choice,
      `is read as a choice of ${choice.items.length} symbols; to read it as one symbol, use --labels whole`,
    );
  else if (!repeats && lists[0].text.startsWith('['))
    note(lists[0], 'is read as one symbol; for a choice of symbols, use --labels list');
  return choice !== undefined;
}

/** A label that may stand for several symbols. Among single characters, `0/1`, `!a` and `[ab]` are suspect too. */
function findSet(symbols: readonly Piece[]): Piece | undefined {
  const amongCharacters = symbols.some(({ text }) => isCharacter(text));
  const isSuspect = (text: string): boolean =>
    WILDCARD.test(text) || (amongCharacters && !isCharacter(text) && /[^\p{L}\d_]/u.test(text));
  return symbols.find(({ text }) => text.length < 100 && isSuspect(text));
}

type Note = (piece: Piece, meaning: string) => void;

function refuseRegexes(lines: readonly Piece[]): void {
  const isSpelled = spelledTest(lines);
  const regex = lines.find(
    ({ text }) =>
      !/[^\p{L}\d ()*+|∪!]/u.test(text) &&
      /[\p{L}\d)!] ?(\*|[+∪] ?[\p{L}\d(!])/u.test(text) &&
      isSpelled(text.replace(/[^\p{L}\d]/gu, '')),
  );
  if (regex === undefined) return;
  throw lineError(
    regex.line,
    `the label ${excerpt(regex.text)} looks like a regular expression, which a finite automaton does not have; ` +
      'use --labels regex to read it as one, or --labels whole to read it as a symbol',
  );
}

function chooseLists(labels: LabelLines, { dialect }: Context, note: Note): boolean {
  const all = [...labels].map(([text, line]) => ({ text, line, items: itemsOf(text, { lists: true }) }));
  const lists = all.filter(({ items }) => items.length > 1);
  if (lists.length === 0) return true;
  const alone = new Set(all.flatMap(({ items }) => (items.length === 1 ? items : [])));
  // Tuples such as `0,0` and `0,1` are all as long, and their parts are no symbols.
  const width = lists[0].items.length;
  const alike = lists.every(({ items }) => items.length === width && !items.some((item) => alone.has(item)));
  const tuple = alike && width <= SMALL_ALPHABET && lists.find(({ items }) => new Set(items).size < width);
  if (tuple) {
    note(
      tuple,
      'repeats an item, so each label is read as one symbol; for lists of symbols use --labels list',
    );
    return false;
  }
  const doubtful = lists.filter(
    ({ items }) =>
      !items.some((item) => alone.has(item)) &&
      !items.every(
        (item) =>
          isCharacter(item) || rangeMembers(item) !== undefined || spelledCharacter(item) !== undefined,
      ),
  );
  if (dialect === 'learned' && doubtful.length === lists.length && !/\n| \| /.test(doubtful[0].text)) {
    throw lineError(
      doubtful[0].line,
      `${excerpt(doubtful[0].text)} could be one symbol or a list of symbols; use --labels whole or --labels list`,
    );
  }
  const [example] = [...doubtful, ...lists];
  const whole =
    dialect === 'jflap' ? 'as JFLAP would run it, use --labels string' : 'as one symbol, use --labels whole';
  note(example, `is read as a choice of ${example.items.length} symbols; to read it ${whole}`);
  return true;
}

function chooseRanges(items: readonly Piece[], { alphabet }: Context, note: Note): boolean {
  const range = items.find(({ text }) => rangeMembers(text));
  if (range === undefined) return false;
  const lacking =
    alphabet && subtract(rangeMembers(range.text) ?? [], charSetOf(alphabet.filter(isCharacter).join('')));
  if (lacking?.length) {
    const missing = String.fromCodePoint(lacking[0]);
    throw lineError(
      range.line,
      `${excerpt(range.text)} looks like a range, but the file's alphabet lacks ${excerpt(missing)}; ` +
        'use --labels ranges to read it as a range, or --labels string to read it as JFLAP runs it',
    );
  }
  note(range, 'is read as a range of characters; if it is one symbol, use --labels list');
  return true;
}

function chooseStrings(symbols: readonly Piece[], { dialect, alphabet, kind }: Context, note: Note): boolean {
  const declared = new Set(alphabet);
  const long = symbols.filter(({ text }) => !isCharacter(text) && !declared.has(text));
  if (long.length === 0) return false;
  if (dialect !== 'jflap') {
    const alone = new Set(symbols.map(({ text }) => text));
    const spelled = long.find(
      ({ text }) => /^\p{L}+$/u.test(text) && charactersOf(text).every((c) => alone.has(c)),
    );
    if (spelled) note(spelled, 'is read as one symbol; for a string of characters use --labels string');
    return false;
  }
  const isSpelled = spelledTest(symbols);
  const name = long.find(({ text }) => kind !== 'acceptor' || !isSpelled(text));
  if (name)
    note(name, 'is read as one symbol; for a string of characters, as JFLAP runs it, use --labels string');
  else
    note(long[0], 'is read as a string of characters, as JFLAP runs it; for one symbol use --labels whole');
  return name === undefined;
}

/** Whether a text is spelled with the machine's own letters, rather than being a name such as `on_timeout`. */
function spelledTest(pieces: readonly Piece[]): (text: string) => boolean {
  const alone = new Set(pieces.map(({ text }) => text));
  const letters = new Set<string>();
  for (const { text } of pieces) for (const [letter] of text.matchAll(/[\p{L}\d]/gu)) letters.add(letter);
  return (text) => letters.size <= SMALL_ALPHABET || charactersOf(text).every((letter) => alone.has(letter));
}
