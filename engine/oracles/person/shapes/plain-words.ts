import { type CharSet, intersect, rangesOf, sizeOf, subtract } from '../../../../automata/words/char-set.js';
import { quoteText, showsPlainly } from '../../../../automata/words/word.js';
import { type Filler, type Numeral, type Run, type Shape, widthOf } from './filler.js';
import { FAMILIES, spans } from './character-kinds.js';
import type { Layout, Part } from './layout.js';

const MARK_NAMES: Partial<Record<string, string>> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line break',
  '-': 'a dash',
  '.': 'a dot',
  ',': 'a comma',
  ':': 'a colon',
  ';': 'a semicolon',
  '/': 'a slash',
  _: 'an underscore',
  '+': 'a plus',
};

const NOUNS = [{ noun: 'letter', set: spans('az', 'AZ') }, ...FAMILIES.values()];

/** "2 capitals", "a dash", "4 digits". */
function describePart(part: Part, fillers: Shape['fillers']): string {
  const filler = fillers.get(part);
  const inner = (layout: Layout): string => describeParts(layout, fillers, ' then ');
  if (part.type === 'field') return filler ? describeFiller(filler) : '';
  if (part.type === 'either')
    return `either ${part.options.map((option) => `(${inner(option)})`).join(' or ')}`;
  const body = part.body.length > 1 ? `(${inner(part.body)})` : inner(part.body);
  if (filler?.type !== 'run') return `optionally ${body}`;
  return `${body} ${filler.lengths.join() === '0,Infinity' ? 'any number of' : describeCounts(filler.lengths)} times`;
}

export function describeParts(layout: Layout, fillers: Shape['fillers'], joint = ', '): string {
  return layout.map((part) => describePart(part, fillers)).join(joint) || 'nothing';
}

function describeFiller(filler: Filler): string {
  if (filler.type === 'choice') return listed(filler.words.map(quote));
  return filler.type === 'numeral' ? describeNumeral(filler) : describeRun(filler);
}

function describeNumeral({ least, most, zeros }: Numeral): string {
  if (most === Infinity) return `a number from ${least} up with no leading zero`;
  if (zeros === 'always') return `a number from ${String(least).padStart(widthOf(most), '0')} to ${most}`;
  const note =
    zeros === 'allowed'
      ? ' with or without leading zeros'
      : least < 10 && most > 9
        ? ' with no leading zero'
        : '';
  return `a number from ${least} to ${most}${note}`;
}

function describeRun({ characters, head, lengths }: Run): string {
  if (lengths.join() === '1,2') return describeSet(head ?? characters, false);
  const start = head ? ` starting with ${describeSet(head, false)}` : '';
  return `${describeCounts(lengths)} ${describeSet(characters, true)}${start}`;
}

function describeCounts(counts: CharSet): string {
  return listed(
    rangesOf(counts).map(([least, most]) => {
      if (most === Infinity) return `${least} or more`;
      return least === most ? String(least) : `${least} ${most === least + 1 ? 'or' : 'to'} ${most}`;
    }),
  );
}

function describeSet(set: CharSet, many: boolean): string {
  const names: string[] = [];
  let rest = set;
  for (const { noun, set: family } of NOUNS) {
    const [own, missing] = [intersect(rest, family), subtract(family, rest)];
    if (own.length === 0 || (noun === 'letter' && missing.length > 0)) continue;
    rest = subtract(rest, family);
    const name = many ? `${noun}s` : `${/^[aA]/.test(noun) ? 'an' : 'a'} ${noun}`;
    if (missing.length === 0) names.push(name);
    else
      names.push(
        sizeOf(missing) <= 3 && own.length > 2
          ? `${name} other than ${spelled(missing)}`
          : `${name} (${spelled(own)})`,
      );
  }
  for (const [first, last] of rangesOf(rest)) {
    for (let point = first; point <= last; point++) {
      const mark = String.fromCodePoint(point);
      const name = MARK_NAMES[mark];
      names.push(
        name && many
          ? name.replace(/^an? (.*?)(sh|us)?$/, (_, stem: string, end?: string) =>
              end ? `${stem}${end}es` : `${stem}s`,
            )
          : (name ?? quote(mark)),
      );
    }
  }
  return listed(names);
}

function spelled(set: CharSet): string {
  const write = (point: number): string => String.fromCodePoint(point);
  return rangesOf(set)
    .map(([first, last]) =>
      first === last ? write(first) : `${write(first)}${last > first + 1 ? '–' : ' '}${write(last)}`,
    )
    .join(' ');
}

function listed(names: readonly string[]): string {
  return names.join(' or ');
}

export function quote(text: string): string {
  return showsPlainly(text) ? `“${text}”` : quoteText(text);
}
