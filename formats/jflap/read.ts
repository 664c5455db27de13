import { InputError } from '../../automata/errors.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { AutomatonBuilder } from '../common/builder.js';
import type { Arrow, Drawing, DrawnState } from '../drawing/drawing.js';
import { fromDrawing } from '../drawing/to-automaton.js';
import { addTextbookRegex } from '../drawing/textbook-regex.js';
import type { Behaviour } from '../behaviour.js';
import { readLegend, symbolsByLabel } from '../pictures/legend.js';
import type { MachineKind, BehaviourOptions, Notify } from '../options.js';
import { excerpt, lineError } from '../common/source-text.js';
import { childNamed, childrenNamed, type Element, parseXml, textOf } from './xml.js';

type Machine = Pick<Drawing, 'kind' | 'states' | 'arrows' | 'alphabet'>;

const KINDS = new Map<string, MachineKind>([
  ['fa', 'acceptor'],
  ['mealy', 'mealy'],
  ['moore', 'moore'],
]);

const OTHER_TYPES: [type: RegExp, what: string][] = [
  [/pda/, 'a pushdown automaton'],
  [/turing|tm$/, 'a Turing machine'],
  [/grammar/, 'a grammar'],
  [/l-?system/, 'an L-system'],
  [/pumping/, 'a pumping lemma exercise'],
];

export function readJflap(text: string, notify: Notify, options: BehaviourOptions): Behaviour {
  const root = parseXml(text);
  if (root.name !== 'structure') {
    throw new InputError(`this is XML with the root ${excerpt(root.name)}, but JFLAP's is "structure"`);
  }
  const type = textOf(root, 'type').toLowerCase();
  if (type === 're') return readExpression(root);
  const machine = typeOf(root) === '' ? readClassic(root, type) : readVersion8(root);
  const legend = readLegend(text);
  const symbols = new Map(
    Array.from(legend ? symbolsByLabel(legend) : [], ([label, symbol]) => [label, [symbol]]),
  );
  const space = machine.arrows.find(({ label }) => label === ' ' && !symbols.has(label));
  if (space) {
    notify(
      `line ${space.line}: this transition reads a space, as it does in JFLAP; a λ-move has an empty label`,
    );
    symbols.set(' ', [' ']);
  }
  return fromDrawing({ ...machine, dialect: 'jflap', symbols, legend }, notify, options);
}

/** JFLAP 4 to 7. Version 4 has no `automaton` element around the states. */
function readClassic(root: Element, type: string): Machine {
  const kind = KINDS.get(type) ?? refuseType(type);
  const body = childNamed(root, 'automaton') ?? root;
  const elements = childrenNamed(body, 'state', 'block');
  const states = elements.map((state): DrawnState => {
    const id = state.attributes.id?.trim() ?? '';
    return {
      id,
      name: state.attributes.name ?? `q${id}`,
      initial: isSet(state, 'initial'),
      accepting: isSet(state, 'final'),
      output: textOf(state, 'output'),
    };
  });
  const stateOf = stateFinder(states, elements);
  const arrows = childrenNamed(body, 'transition').map((move): Arrow => {
    if (childNamed(move, 'pop') ?? childNamed(move, 'push')) refuseType('pda');
    return {
      from: stateOf(textOf(move, 'from'), move),
      to: stateOf(textOf(move, 'to'), move),
      label: childNamed(move, 'read')?.text ?? '',
      output: kind === 'mealy' ? textOf(move, 'transout') : undefined,
      line: move.line,
    };
  });
  return { kind, states, arrows };
}

/** JFLAP 8 nests typed `structure` elements, and lists the start and final states apart. */
function readVersion8(root: Element): Machine {
  let machine = root;
  while (/^(editor_panel|\w*transition_graph|block_editor_panel)$/.test(typeOf(machine))) {
    machine = childNamed(machine, 'structure') ?? refuseType(typeOf(machine));
  }
  if (typeOf(machine) !== 'fsa') refuseType(typeOf(machine));
  const part = (type: string, name: string): Element[] =>
    childrenNamed(
      machine.children.find((child) => typeOf(child) === type),
      name,
    );
  const idsIn = (type: string): Set<string> =>
    new Set(part(type, 'state').map((state) => textOf(state, 'id')));

  const [initial, accepting] = [idsIn('start_state'), idsIn('final_states')];
  const elements = part('state_set', 'state');
  const states = elements.map((state): DrawnState => {
    const id = textOf(state, 'id');
    return {
      id,
      name: textOf(state, 'name'),
      initial: initial.has(id),
      accepting: accepting.has(id),
      output: '',
    };
  });
  const stateOf = stateFinder(states, elements);
  for (const state of part('final_states', 'state')) stateOf(textOf(state, 'id'), state);
  const arrows = part('transition_set', 'fsa_trans').map((move): Arrow => {
    const [from, to] = ['from', 'to'].map((end) => stateOf(textOf(childNamed(move, end), 'id'), move));
    return { from, to, label: childNamed(move, 'input')?.text ?? '', line: move.line };
  });
  const alphabet = part('input_alph', 'symbol').flatMap(({ text }) => (text === '' ? [] : [text]));
  return { kind: 'acceptor', states, arrows, alphabet };
}

function readExpression(root: Element): Nfa {
  const expression = childNamed(root, 'expression');
  if (!expression) throw lineError(root.line, 'this JFLAP regular expression has no <expression>');
  const builder = new AutomatonBuilder();
  const [from, to] = [builder.addStates(1), builder.addStates(1)];
  builder.initial.add(from);
  builder.accepting.add(to);
  addTextbookRegex(builder, { from, to, label: expression.text, line: expression.line });
  return builder.build();
}

function stateFinder(
  states: readonly DrawnState[],
  elements: readonly Element[],
): (id: string, place: Element) => number {
  const numbers = new Map<string, number>();
  states.forEach(({ id }, number) => {
    if (numbers.has(id)) throw lineError(elements[number].line, `two states have the id ${excerpt(id)}`);
    numbers.set(id, number);
  });
  return (id, { line }) => {
    const number = numbers.get(id);
    if (number === undefined) throw lineError(line, `there is no state with the id ${excerpt(id)}`);
    return number;
  };
}

function isSet(state: Element, flag: string): boolean {
  return childNamed(state, flag) !== undefined && textOf(state, flag).toLowerCase() !== 'false';
}

function typeOf(element: Element): string {
  return element.attributes.type?.toLowerCase() ?? '';
}

function refuseType(type: string): never {
  const what = OTHER_TYPES.find(([pattern]) => pattern.test(type))?.[1];
  if (what) throw new InputError(`this JFLAP file holds ${what}, not a finite automaton`);
  throw new InputError(
    type ? `JFLAP files of the type ${excerpt(type)} are not read` : 'this JFLAP file has no <type>',
  );
}
