import { Budget } from '../../automata/budget.js';
import type { Classes } from '../../automata/nfa/nfa.js';
import {
  type CharSet,
  charSetOf,
  codePointsOf,
  partition,
  sizeOf,
  union,
} from '../../automata/words/char-set.js';
import { isCharacter, type Word } from '../../automata/words/word.js';
import { checkLimit, LIMITS } from '../common/limits.js';
import type { LabelReading, Notify } from '../options.js';
import { nameClasses, wellFormed } from '../text/classes.js';
import { chooseReading } from './choose-reading.js';
import type { Drawing } from './drawing.js';
import { type Choice, choicesOf, labelLines, READINGS } from './labels.js';

/** Ranges with more characters than this in all become classes, and not a symbol for each. */
const MOST_LISTED_CHARACTERS = 256;

interface ArrowChoices {
  /** The words that an arrow with this label reads. A label that is to be read as a regex has none. */
  readonly words: ReadonlyMap<string, readonly Word[]>;
  readonly classes: Classes | undefined;
}

export function arrowChoices(
  drawing: Drawing,
  labels: LabelReading | undefined,
  notify: Notify,
): ArrowChoices {
  const { arrows, symbols, legend, kind } = drawing;
  const open = labelLines(arrows.filter(({ label }) => !symbols.has(label)));
  const choices = new Map(
    Array.from(symbols, ([label, own]): [string, Choice[]] => [
      label,
      own.map((symbol) => ({ word: [symbol] })),
    ]),
  );
  if (labels !== 'regex') {
    const reading = labels ? READINGS[labels] : chooseReading(open, drawing, notify);
    for (const label of open.keys()) choices.set(label, choicesOf(label, reading));
  }
  const all = [...choices.values()].flat();
  const ranges = all.flatMap((choice) => ('set' in choice ? [choice.set] : []));
  const asClasses = kind === 'acceptor' && !legend && sizeOf(union(ranges)) > MOST_LISTED_CHARACTERS;
  const { symbolsOf, classes } = asClasses
    ? classesFor(ranges, all)
    : { symbolsOf: listed, classes: legend?.classes };

  let count = 0;
  const wordsOf = (choice: Choice): Word[] => {
    const words = 'set' in choice ? symbolsOf(choice.set).map((symbol) => [symbol]) : [choice.word];
    checkLimit('transitions', (count += words.length));
    return words;
  };
  return { words: new Map(Array.from(choices, ([label, own]) => [label, own.flatMap(wordsOf)])), classes };
}

function listed(set: CharSet): string[] {
  checkLimit('symbols', sizeOf(set));
  return Array.from(codePointsOf(set), (point) => String.fromCodePoint(point));
}

/** Splits the ranges until they agree with each other, and with the characters that stand alone. */
function classesFor(
  ranges: readonly CharSet[],
  choices: readonly Choice[],
): { symbolsOf: (set: CharSet) => string[]; classes: Classes } {
  const alone = new Set(choices.flatMap((choice) => ('word' in choice ? choice.word : [])));
  const characters = [...alone].filter((symbol) => isCharacter(symbol) && wellFormed(symbol) === symbol);
  const { blocks, blocksOf } = partition(
    [...ranges, ...characters.map(charSetOf)],
    new Budget('splitting the ranges', LIMITS.transitions),
  );
  const { symbols, classes } = nameClasses(blocks);
  const positions = new Map(ranges.map((set, i) => [set, i]));
  return { symbolsOf: (set) => blocksOf[positions.get(set) ?? 0].map((block) => symbols[block]), classes };
}
