import type { Letters } from '../../automata/words/word.js';
import { ABSENT, type WordId } from '../word-trie.js';
import { adaptiveSuffix } from './adaptive-suffix.js';
import type { Edge, Frontier } from './frontier.js';
import type { AskingOutputs } from './observation-tree.js';

/** What a new run costs beyond its way to the edge: a reset and a few steps. */
const RESTART = 3;

/** Asks until every edge is settled. Edges that turn out to be new states bring edges of their own. */
export function* identifyEdges(frontier: Frontier): AskingOutputs {
  for (;;) {
    const open: Edge[] = [];
    const { length } = frontier.states;
    for (const edge of frontier.edges) if (!frontier.settle(edge)) open.push(edge);
    if (open.length === 0 && frontier.states.length === length) return;
    yield* (frontier.tree.kind === 'moore' ? identifyTogether : identifyInTurn)(frontier, open);
  }
}

/** One word of a Moore machine tells nothing of another, so each batch holds the next word of every edge. */
function* identifyTogether(frontier: Frontier, open: Edge[]): AskingOutputs {
  while (open.length > 0) {
    yield* frontier.tree.ask(open.map((edge) => nextWord(frontier, edge)));
    const { length } = frontier.edges;
    open = open.filter((edge) => !frontier.settle(edge));
    open.push(...frontier.edges.slice(length));
  }
}

/**
 * Unexplored edges go first, so that the others are asked about once, against all the states that these reveal.
 * Among them the shortest do, which keeps the states' words short. An edge between just two states has nothing
 * to adapt to, so those go last, in one batch.
 */
function* identifyInTurn(frontier: Frontier, open: Edge[]): AskingOutputs {
  const { tree, edges } = frontier;
  const urgency = (left: Edge, right: Edge): number =>
    Math.sign(right.contenders.length) - Math.sign(left.contenders.length) ||
    tree.words.length(right.word) - tree.words.length(left.word);
  const stack = open.filter(({ contenders }) => contenders.length !== 2).sort(urgency);
  if (stack.length === 0) yield* tree.ask(open.map((edge) => nextWord(frontier, edge)));
  for (let edge = stack.pop(); edge; edge = stack.pop()) {
    const { length } = edges;
    while (!frontier.settle(edge)) yield* runAdaptively(frontier, edge);
    if (edges.length === length) continue;
    stack.push(...edges.slice(length));
    stack.sort(urgency);
  }
}

function nextWord(frontier: Frontier, edge: Edge): WordId {
  return edge.contenders.length === 0
    ? edge.word
    : frontier.tree.words.append(edge.word, separator(frontier, edge));
}

function separator(frontier: Frontier, { contenders: [first, second] }: Edge): Letters {
  return frontier.separator(first.state, second.state);
}

/** One run of a Mealy machine through the edge, with each input chosen after the outputs before it. */
function* runAdaptively(frontier: Frontier, edge: Edge): AskingOutputs {
  const { tree, states } = frontier;
  const { words } = tree;
  const restart = words.length(edge.word) + RESTART;
  yield* tree.ask([edge.word]);
  for (let suffix: Letters = []; !frontier.settle(edge);) {
    const tracks = edge.contenders
      .map(({ state, weight }) => ({ word: words.find(states[state], suffix), chance: weight }))
      .filter(({ word }) => word !== ABSENT);
    let inputs: Letters = adaptiveSuffix(tree, tracks, edge.contenders.length, restart);
    if (inputs.length === 0) {
      if (suffix.length > 0) return;
      inputs = separator(frontier, edge);
    }
    suffix = [...suffix, ...inputs];
    yield* tree.ask([words.append(edge.word, suffix)]);
  }
}
