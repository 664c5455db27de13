import type { Viz } from '@viz-js/viz';
import type { Machine } from '../../automata/machines/machine.js';
import { type Model, toModel } from '../../automata/nfa/model.js';
import { Nfa } from '../../automata/nfa/nfa.js';
import { fromAnyModel } from '../../formats/behaviour.js';
import { arrowCount, withoutImplied } from '../../formats/pictures/implied.js';
import { machinePicture } from '../../formats/pictures/machine-picture.js';
import { acceptorPicture, type Picture } from '../../formats/pictures/picture.js';
import { shortRegex } from '../../formats/regex/print.js';
import type { ModelOrMachine } from '../../server/schemas/common.js';
import { type Graph, type Layout, MAX_EDGES, MAX_NODES } from './graph.js';
import { layOut } from './layout.js';
import { type Order, orderGraph } from './order-graph.js';
import { pictureGraph } from './picture-graph.js';

const MAX_REGEX_STATES = 40;
/** A second layout of more edges would take long, and fit no better. */
const MAX_UPRIGHT_EDGES = 80;

export type Job = { model: ModelOrMachine; showAll: boolean } | { order: Order };

export interface Drawing {
  /** Missing when there is too much to draw. */
  layout?: Layout;
  /** The same from top to bottom, for a frame that this fits better. */
  upright?: Layout;
  caption?: readonly string[];
  /** An acceptor as it is drawn. */
  shown?: Model;
  /** How many of its transitions and initial states are implied by others, whether drawn or not. */
  implied?: number;
  /** Whether a machine has steps that can be written inside their states. */
  folds?: boolean;
  /** An acceptor's language, when that is short enough to read. */
  regex?: string;
}

export function draw(viz: Viz, job: Job): Drawing {
  if ('order' in job) {
    return job.order.labels.length > MAX_NODES ? {} : { layout: layOutIfSmall(viz, orderGraph(job.order)) };
  }
  if (job.model.states > MAX_NODES) return {};
  const behaviour = fromAnyModel(job.model);
  return behaviour instanceof Nfa
    ? drawAcceptor(viz, behaviour, job.showAll)
    : drawMachine(viz, behaviour, job.showAll);
}

function drawAcceptor(viz: Viz, whole: Nfa, showAll: boolean): Drawing {
  const sparse = withoutImplied(whole);
  const drawn = showAll ? whole : sparse;
  return {
    ...drawPicture(viz, acceptorPicture(drawn)),
    shown: toModel(drawn),
    implied: arrowCount(whole) - arrowCount(sparse),
    regex: regexOf(sparse) ?? regexOf(whole),
  };
}

function drawMachine(viz: Viz, machine: Machine, showAll: boolean): Drawing {
  const folded = machinePicture(machine);
  return {
    ...drawPicture(viz, showAll ? machinePicture(machine, false) : folded),
    folds: folded.caption.length > 0,
  };
}

function drawPicture(viz: Viz, picture: Picture): Drawing {
  const graph = pictureGraph(picture);
  return {
    layout: layOutIfSmall(viz, graph),
    upright: graph.edges.length > MAX_UPRIGHT_EDGES ? undefined : layOut(viz, graph, 'TB'),
    caption: picture.caption,
  };
}

function layOutIfSmall(viz: Viz, graph: Graph): Layout | undefined {
  return graph.edges.length > MAX_EDGES ? undefined : layOut(viz, graph);
}

function regexOf(nfa: Nfa): string | undefined {
  return nfa.size > 0 && nfa.size <= MAX_REGEX_STATES ? shortRegex(nfa) : undefined;
}
