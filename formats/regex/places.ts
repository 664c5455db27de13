import type { Budget } from '../../automata/budget.js';
import { contains } from '../../automata/words/char-set.js';
import { ALWAYS, type Condition, Conditions, NEVER } from './conditions.js';
import type { EndNode, Node, ReadNode } from './pattern-graph.js';

// Look-arounds are settled while the text is read once, from left to right. What depends on the text to come
// is a condition, whose variables are the forward read nodes: "from this node, a match succeeds here".
// What depends on the text gone by is a place. At the end of the text, every variable is false.

type Read = ReadNode<Node>;

const STEPS_PER_PLACE = 10;

/** One step to the right: the new place, and what a condition at the old place means at the new one. */
interface Step {
  readonly place: Place;
  readonly carry: (condition: Condition) => Condition;
}

/** A place in a text, as far as look-behinds can tell places apart. */
export class Place {
  readonly #exits = new Map<Node, Map<Read | EndNode, Condition>>();
  readonly #successes = new Map<Node, Condition>();
  readonly steps = new Map<number, Step>();

  constructor(
    readonly number: number,
    readonly conditions: Conditions<Read>,
    /** When a match from a backward read node succeeds here. */
    readonly behind: (node: Read) => Condition,
  ) {}

  /** The read nodes and ends that `start` leads to without reading, and on what condition. */
  exits(start: Node): ReadonlyMap<Read | EndNode, Condition> {
    const exits = this.#exits.get(start) ?? this.#findExits(start);
    this.#exits.set(start, exits);
    return exits;
  }

  /** When a match from `node` succeeds here. */
  success(node: Node): Condition {
    const { conditions } = this;
    let success = this.#successes.get(node);
    if (success === undefined) {
      success = NEVER;
      for (const [exit, guard] of this.#findExits(node)) {
        const rest = exit.kind === 'end' ? ALWAYS : exit.backward ? this.behind(exit) : conditions.of(exit);
        success = conditions.or(conditions.and(guard, rest), success);
      }
      this.#successes.set(node, success);
    }
    return success;
  }

  #findExits(start: Node): Map<Read | EndNode, Condition> {
    const { conditions } = this;
    const exits = new Map<Read | EndNode, Condition>();
    const reached = new Map<Node, Condition>();
    const queue: [Node, Condition][] = [[start, ALWAYS]];
    for (const [node, way] of queue) {
      conditions.budget.spend(1);
      const before = reached.get(node) ?? NEVER;
      const guard = conditions.or(before, way);
      if (guard === before) continue;
      if (node.kind === 'fork') {
        for (const option of node.options) queue.push([option, guard]);
      } else if (node.kind === 'look') {
        const found = this.success(node.body);
        queue.push([node.next, conditions.and(guard, node.negated ? conditions.not(found) : found)]);
      } else {
        exits.set(node, guard);
      }
      reached.set(node, guard);
    }
    return exits;
  }
}

/** The places that occur in texts, found as they are needed. */
export class Places {
  readonly conditions: Conditions<Read>;
  readonly start: Place;
  readonly #known = new Map<string, Place>();

  constructor(
    readonly backwardReads: readonly Read[],
    budget: Budget,
  ) {
    this.conditions = new Conditions(budget);
    this.start = this.#place(() => NEVER);
  }

  step(from: Place, character: number): Step {
    let step = from.steps.get(character);
    if (step === undefined) {
      // A look-behind may hold a look-ahead that holds a look-behind. The draft works them out inside first.
      const behind = (node: Read): Condition =>
        contains(node.set, character) ? carryToDraft(from.success(node.next)) : NEVER;
      const carryToDraft = this.#carry(character, new Place(-1, this.conditions, behind));
      const place = this.#place(behind);
      from.steps.set(character, (step = { place, carry: this.#carry(character, place) }));
    }
    return step;
  }

  #carry(character: number, to: Place): Step['carry'] {
    return this.conditions.substitution((node) =>
      contains(node.set, character) ? to.success(node.next) : NEVER,
    );
  }

  #place(behind: (node: Read) => Condition): Place {
    this.conditions.budget.spend(this.backwardReads.length + STEPS_PER_PLACE);
    const values = this.backwardReads.map(behind);
    const key = values.join();
    let place = this.#known.get(key);
    if (place === undefined) {
      const byNode = new Map(this.backwardReads.map((node, i) => [node, values[i]]));
      place = new Place(this.#known.size, this.conditions, (node) => byNode.get(node) ?? NEVER);
      this.#known.set(key, place);
    }
    return place;
  }
}
