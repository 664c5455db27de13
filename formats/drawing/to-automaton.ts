import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import type { Word } from '../../automata/words/word.js';
import { AutomatonBuilder } from '../common/builder.js';
import { STAND_IN_START } from '../pictures/legend.js';
import { checkLimit } from '../common/limits.js';
import type { Notify, ReadOptions } from '../options.js';
import { excerpt, lineError } from '../common/source-text.js';
import { chooseReading } from './choose-reading.js';
import type { Arrow, Drawing, DrawnState } from './drawing.js';
import { labelLines, READINGS, wordsOf } from './labels.js';
import { addTextbookRegex } from './textbook-regex.js';

export function fromDrawing(drawing: Drawing, notify: Notify, options: ReadOptions): Nfa {
  const { states, legend } = drawing;
  const builder = new AutomatonBuilder();
  const standsIn =
    legend !== undefined && states.at(-1)?.name === STAND_IN_START && isIdle(states.length - 1, drawing);
  builder.addStates(states.length - Number(standsIn));
  for (const symbol of legend?.alphabet ?? []) builder.addSymbol(symbol);

  const initial = initialStates(drawing, notify, options);
  for (const state of initial) if (state < builder.size) builder.initial.add(state);
  for (const state of acceptingStates(drawing, notify, options))
    if (state < builder.size) builder.accepting.add(state);
  addArrows(builder, drawing, notify, options);
  if (drawing.kind !== 'acceptor') notify(traceNotice(drawing, states[initial[0]]));
  return builder.build(legend?.classes).withMaxLength(legend?.maxLength);
}

function isIdle(state: number, { states, arrows }: Drawing): boolean {
  return !states[state].accepting && !arrows.some(({ from, to }) => from === state || to === state);
}

function initialStates(drawing: Drawing, notify: Notify, options: ReadOptions): number[] {
  const initial = markedOrNamed('initial', drawing, notify, options);
  if (initial.length > 0) return initial;
  if (drawing.states.length === 0) throw new InputError('the file has no states');
  throw new InputError(
    'no start state is marked, so this is not a complete automaton; ' +
      `name one with --initial, such as --initial ${excerpt(drawing.states[0].name || drawing.states[0].id)}`,
  );
}

function acceptingStates(drawing: Drawing, notify: Notify, options: ReadOptions): number[] {
  if (drawing.kind !== 'acceptor') return drawing.states.map((_, state) => state);
  const accepting = markedOrNamed('accepting', drawing, notify, options);
  if (accepting.length === 0 && !drawing.legend) {
    notify(
      'no state is marked as accepting, so the language is empty; ' +
        'use --accepting all for every path, or --accepting STATE',
    );
  }
  return accepting;
}

/** The option fills a gap and never overrides, so that it can be given for one of two files. */
function markedOrNamed(
  role: 'initial' | 'accepting',
  { states }: Drawing,
  notify: Notify,
  options: ReadOptions,
): number[] {
  const where = (test: (state: DrawnState) => boolean): number[] =>
    states.flatMap((state, i) => (test(state) ? [i] : []));
  const marked = where((state) => state[role]);
  const names = options[role] ?? [];
  if (marked.length > 0) {
    if (names.length > 0) notify(`the file marks its own ${role} states, so --${role} is not used`);
    return marked;
  }
  const find = (name: string): number[] | undefined =>
    [
      where((state) => state.id === name),
      where((state) => state.name === name),
      where(() => name === 'all'),
    ].find((found) => found.length > 0);
  return [...new Set(names)].flatMap((name) => {
    const found = find(name);
    if (found) return found;
    const some = states.slice(0, 8).map(({ id }) => excerpt(id));
    throw new InputError(
      `--${role}: there is no state ${excerpt(name)}; the states include ${some.join(', ')}`,
    );
  });
}

function addArrows(
  builder: AutomatonBuilder,
  drawing: Drawing,
  notify: Notify,
  { labels }: ReadOptions,
): void {
  const { kind, states, arrows, symbols } = drawing;
  const open = labelLines(arrows.filter(({ label }) => !symbols.has(label)));
  const words = new Map<string, Word[]>(Array.from(symbols, ([label, symbol]) => [label, [[symbol]]]));
  if (labels !== 'regex') {
    const reading = labels ? READINGS[labels] : chooseReading(open, drawing, notify);
    for (const label of open.keys()) words.set(label, wordsOf(label, reading));
  }
  if (kind === 'acceptor') for (const symbol of drawing.alphabet ?? []) builder.addSymbol(symbol);

  for (const arrow of arrows) {
    const output = kind === 'moore' ? states[arrow.to].output : arrow.output;
    checkLimit('characters in an output', output?.length ?? 0);
    const choices = words.get(arrow.label);
    if (output !== undefined && (choices?.some((word) => word.length > 1) ?? true)) {
      throw lineError(arrow.line, 'a machine with outputs reads one symbol at a time; use another --labels');
    }
    if (choices === undefined) addTextbookRegex(builder, arrow);
    for (const word of choices ?? []) builder.addPath(arrow.from, withOutput(word, output), arrow.to);
  }
}

/** A step that neither reads nor writes stays an ε-move. */
function withOutput(word: Word, output: string | undefined): Word {
  return output === undefined || (word.length === 0 && output === '')
    ? word
    : [`${word.at(0) ?? 'ε'}/${output}`];
}

function traceNotice({ kind, dialect }: Drawing, start: DrawnState): string {
  const otherwise = dialect === 'jflap' ? '' : '; to read the labels as plain symbols use --machine acceptor';
  if (kind === 'mealy')
    return `this is a Mealy machine, read as its language of input/output traces${otherwise}`;
  return (
    'this is a Moore machine, read as its language of input/output traces: each input goes with the output of ' +
    `the state that it enters, and the first output, ${excerpt(start.output)}, is left out${otherwise}`
  );
}
