import type { Word } from '../../automata/words/word.js';
import type { Behaviour } from '../behaviour.js';
import { AutomatonBuilder } from '../common/builder.js';
import { checkLimit } from '../common/limits.js';
import { excerpt, lineError } from '../common/source-text.js';
import type { BehaviourOptions, Notify } from '../options.js';
import { STAND_IN_START } from '../pictures/legend.js';
import { checkClasses } from '../text/classes.js';
import { arrowChoices } from './arrow-choices.js';
import type { Drawing, DrawnState } from './drawing.js';
import { acceptingStates, initialStates } from './marked-states.js';
import { addTextbookRegex } from './textbook-regex.js';
import { machineFromDrawing } from './to-machine.js';

export function fromDrawing(drawing: Drawing, notify: Notify, options: BehaviourOptions): Behaviour {
  const { kind, states } = drawing;
  // A step `input/output` cannot name a class, so such a machine has no traces.
  if (kind !== 'acceptor' && (options.outputs || drawing.legend?.classes))
    return machineFromDrawing(drawing, notify, options);
  const legend = kind === 'acceptor' ? drawing.legend : undefined;
  const builder = new AutomatonBuilder();
  const standsIn =
    legend !== undefined && states.at(-1)?.name === STAND_IN_START && isIdle(states.length - 1, drawing);
  builder.addStates(states.length - Number(standsIn));
  for (const symbol of legend?.alphabet ?? []) builder.addSymbol(symbol);

  const initial = initialStates(drawing, notify, options);
  for (const state of initial) if (state < builder.size) builder.initial.add(state);
  for (const state of acceptingStates(drawing, notify, options))
    if (state < builder.size) builder.accepting.add(state);
  const { words, classes } = arrowChoices(drawing, options.labels, notify);
  addArrows(builder, drawing, words);
  if (kind !== 'acceptor') notify(traceNotice(drawing, states[initial[0]]));
  const nfa = builder.build(classes).withMaxLength(legend?.maxLength);
  // A person may have added a label that cuts across the legend's classes.
  if (legend?.classes) checkClasses(nfa.alphabet, legend.classes);
  return nfa;
}

function isIdle(state: number, { states, arrows }: Drawing): boolean {
  return !states[state].accepting && !arrows.some(({ from, to }) => from === state || to === state);
}

function addArrows(
  builder: AutomatonBuilder,
  drawing: Drawing,
  words: ReadonlyMap<string, readonly Word[]>,
): void {
  const { kind, states, arrows } = drawing;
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
  const otherwise = `; to read it as a machine use --outputs${dialect === 'jflap' ? '' : ', and to read the labels as plain symbols --machine acceptor'}`;
  if (kind === 'mealy')
    return `this is a Mealy machine, read as its language of input/output traces${otherwise}`;
  return (
    'this is a Moore machine, read as its language of input/output traces: each input goes with the output of ' +
    `the state that it enters, and the first output, ${excerpt(start.output)}, is left out${otherwise}`
  );
}
