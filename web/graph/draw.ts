import type { Viz } from '@viz-js/viz';
import { fromModel } from '../../formats/model-json.js';
import { type Model, toModel } from '../../automata/nfa/model.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { arrowCount, withoutImplied } from '../../formats/pictures/implied.js';
import { shortRegex } from '../../formats/regex/print.js';
import { automatonGraph } from './automaton-graph.js';
import { type Graph, type Layout, MAX_EDGES, MAX_NODES } from './graph.js';
import { layOut } from './layout.js';
import { type Order, orderGraph } from './order-graph.js';

const MAX_REGEX_STATES = 40;

export type Job = { model: Model; showImplied: boolean } | { order: Order };

export interface Drawing {
  /** Missing when there is too much to draw. */
  layout?: Layout;
  /** The automaton as it is drawn. */
  shown?: Model;
  /** How many of its transitions and initial states are implied by others, whether drawn or not. */
  implied?: number;
  /** Its language, when that is short enough to read. */
  regex?: string;
}

export function draw(viz: Viz, job: Job): Drawing {
  const layOutIfSmall = (graph: Graph): Layout | undefined =>
    graph.edges.length > MAX_EDGES ? undefined : layOut(viz, graph);
  if ('order' in job) {
    return job.order.labels.length > MAX_NODES ? {} : { layout: layOutIfSmall(orderGraph(job.order)) };
  }
  if (job.model.states > MAX_NODES) return {};
  const whole = fromModel(job.model);
  const sparse = withoutImplied(whole);
  const drawn = job.showImplied ? whole : sparse;
  return {
    layout: layOutIfSmall(automatonGraph(drawn)),
    shown: toModel(drawn),
    implied: arrowCount(whole) - arrowCount(sparse),
    regex: captionOf(sparse) ?? captionOf(whole),
  };
}

function captionOf(nfa: Nfa): string | undefined {
  return nfa.size > 0 && nfa.size <= MAX_REGEX_STATES ? shortRegex(nfa) : undefined;
}
