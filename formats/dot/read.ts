import { InputError } from '../../automata/errors.js';
import type { Behaviour } from '../behaviour.js';
import type { Arrow, DrawnState } from '../drawing/drawing.js';
import { fromDrawing } from '../drawing/to-automaton.js';
import { type LabelLines, labelLines } from '../drawing/labels.js';
import { readLegend } from '../pictures/legend.js';
import type { BehaviourOptions, MachineKind, Notify } from '../options.js';
import { excerpt, lineError } from '../common/source-text.js';
import {
  captionOf,
  isToolWritten,
  isUnlabelled,
  labelOf,
  likelyStart,
  type MarkedGraph,
  separateMarkers,
} from './markers.js';
import { refuseOtherMachines } from './other-machines.js';
import { looksLikeMoore, mealyMoves, mooreOutput, type Move } from './mealy-labels.js';
import { ownMoves, ownSymbols, unescapeOutput } from './own-labels.js';
import { type DotEdge, parseDot } from './parse.js';

export function readDot(text: string, notify: Notify, options: BehaviourOptions): Behaviour {
  const parsed = parseDot(text);
  const graph = separateMarkers(parsed, notify);
  const legend = readLegend(text);
  const symbols = legend
    ? ownSymbols(legend, graph.edges.map(labelOf))
    : new Map<string, readonly string[]>();
  if (parsed.strict) noteRepeatedEdge(graph.edges, notify);
  checkUnlabelled(
    graph.edges.filter((edge) => !symbols.has(labelOf(edge))),
    legend !== undefined,
    notify,
  );

  const numbers = new Map(graph.states.map((node, number) => [node, number]));
  const arrows = graph.edges.map((edge): Arrow => {
    return {
      from: numbers.get(edge.from) ?? 0,
      to: numbers.get(edge.to) ?? 0,
      label: labelOf(edge),
      line: edge.line,
    };
  });
  const labels = labelLines(arrows.filter(({ label }) => /\S/.test(label)));
  const moves =
    legend?.kind === 'mealy'
      ? ownMoves([...labels.keys()])
      : mealyMoves(
          [...labels.keys()],
          graph.edges.every((edge) => edge.htmlLabel),
        );
  const kind =
    options.machine ??
    (legend ? (legend.kind ?? 'acceptor') : recognise(graph, labels, moves, notify, options));

  const guess = graph.initial.size === 0 && !options.initial ? likelyStart(graph) : undefined;
  if (guess) {
    notify(
      `no start marker; ${excerpt(guess.node.id)} is taken as the start, as ${guess.why}. Use --initial for another`,
    );
  }
  const states = graph.states.map((node): DrawnState => ({
    id: node.id,
    name: captionOf(node),
    initial: graph.initial.has(node) || node === guess?.node,
    accepting: graph.accepting.has(node),
    output: kind !== 'moore' ? '' : legend ? unescapeOutput(mooreOutput(node)) : mooreOutput(node),
  }));
  const drawing = {
    kind,
    states,
    arrows: kind === 'mealy' ? arrows.flatMap((arrow) => splitArrow(arrow, moves)) : arrows,
    dialect: isToolWritten(parsed) ? 'learned' : 'sketch',
    symbols,
    legend,
  } as const;
  return fromDrawing(drawing, notify, options);
}

function recognise(
  graph: MarkedGraph,
  labels: LabelLines,
  moves: ReadonlyMap<string, Move[]>,
  notify: Notify,
  { outputs }: BehaviourOptions,
): MachineKind {
  const hasAccepting = graph.accepting.size > 0;
  refuseOtherMachines(labels, hasAccepting);
  const allMoves = labels.size > 0 && moves.size === labels.size;
  if (allMoves && (!hasAccepting || outputs)) return 'mealy';
  if (allMoves) {
    notify(
      'the labels look like input/output, but some states are accepting, so each label is read as a symbol; ' +
        'for all the traces of a Mealy machine use --machine mealy',
    );
  } else if (labels.size > 0 && looksLikeMoore(graph.states, hasAccepting)) return 'moore';
  else if (!hasAccepting && moves.size > 0) {
    const [label, line] = [...labels].find(([text]) => !moves.has(text)) ?? ['', 0];
    throw lineError(
      line,
      `no state is accepting and other labels are input/output, as in a Mealy machine, but ${excerpt(label)} has ` +
        'no output; add one, or use --machine acceptor with --accepting',
    );
  }
  return 'acceptor';
}

function splitArrow(arrow: Arrow, moves: ReadonlyMap<string, Move[]>): Arrow[] {
  if (!/\S/.test(arrow.label)) return [arrow];
  const split = moves.get(arrow.label)?.map((move) => ({ ...arrow, ...move }));
  if (split) return split;
  throw lineError(
    arrow.line,
    `a Mealy machine has labels of the form input/output, unlike ${excerpt(arrow.label)}`,
  );
}

function checkUnlabelled(edges: readonly DotEdge[], ours: boolean, notify: Notify): void {
  const unlabelled = edges.filter(isUnlabelled);
  if (unlabelled.length === 0) return;
  if (unlabelled.length === edges.length && !ours) {
    throw new InputError('no edge has a label, so this is a plain graph and not an automaton');
  }
  notify(
    `line ${unlabelled[0].line}: edges without a label (${unlabelled.length} in all) are read as ε-moves`,
  );
}

function noteRepeatedEdge(edges: readonly DotEdge[], notify: Notify): void {
  const seen = new Set<string>();
  const repeated = edges.find(
    ({ from, to }) => seen.size === seen.add(JSON.stringify([from.id, to.id])).size,
  );
  if (repeated) {
    notify(
      `line ${repeated.line}: Graphviz draws one edge between two nodes of a strict graph, but all are read`,
    );
  }
}
