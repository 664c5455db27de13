import type { Budget } from '../../automata/budget.js';
import { figure } from '../../automata/figures.js';
import { charRange, type CharSet, codePointsOf, intersect, sizeOf } from '../../automata/words/char-set.js';
import { LimitError } from '../../automata/errors.js';
import type { CaptureNode, Group, ReferenceNode } from './pattern-graph.js';
import { liveGroups } from './groups.js';
import { MAX_CAPTURED_CHARACTERS } from './limits.js';
import { refusal } from './parse.js';

/** Code points by group. A group that is left out has captured nothing, and repeats as the empty string. */
type Texts = ReadonlyMap<Group, readonly number[]>;

/** A node, with all that a backtracking engine would remember on reaching it. */
export interface Thread {
  readonly node: CaptureNode;
  readonly captured: Texts;
  /** What the open groups have read so far. */
  readonly open: Texts;
  /** How many characters of the back-reference at this node have been read. */
  readonly repeated: number;
  /** Whether the current round of a repeat has read nothing yet. */
  readonly idle: boolean;
  /** In a look-around whose captures are used after it: what its first match must capture. */
  readonly goal: Texts;
}

/** One way for a thread to go on: some look-arounds must hold, and perhaps a character is read. */
interface Move {
  readonly looks?: readonly { readonly body: Thread; readonly negated: boolean }[];
  readonly read?: { readonly set: CharSet; readonly backward: boolean };
  readonly to: Thread;
}

const NOTHING: Texts = new Map();
const STEPS_PER_THREAD = 12;

export function firstThread(node: CaptureNode): Thread {
  return { node, captured: NOTHING, open: NOTHING, repeated: 0, idle: false, goal: NOTHING };
}

export function succeeds({ node, captured, goal }: Thread): boolean {
  return (
    node.kind === 'end' &&
    [...goal].every(([group, text]) => text.join() === (captured.get(group) ?? []).join())
  );
}

/** JavaScript's rules for captures, as moves between threads. */
export class Threads {
  readonly #numbers: ReadonlyMap<CaptureNode, number>;
  readonly #isLive: (group: Group, node: CaptureNode) => boolean;

  constructor(
    nodes: readonly CaptureNode[],
    readonly universe: CharSet,
    readonly budget: Budget,
  ) {
    this.#numbers = new Map(nodes.map((node, number) => [node, number]));
    this.#isLive = liveGroups(nodes, budget);
  }

  keyOf({ node, captured, open, repeated, idle, goal }: Thread): string {
    const texts = [captured, open, goal].map((each) =>
      Array.from(each, ([group, text]) => `${group.number}=${text.join()}`).sort(),
    );
    const key = [this.#numbers.get(node), repeated, idle, ...texts].join(' ');
    this.budget.spend(STEPS_PER_THREAD + (key.length >>> 3));
    return key;
  }

  moves(thread: Thread): Move[] {
    const { node, captured, open } = thread;
    const go = (next: CaptureNode, changes?: Partial<Thread>): Move[] => [
      { to: this.#at(next, { ...thread, ...changes }) },
    ];
    switch (node.kind) {
      case 'end':
        return [];
      case 'read':
        return this.#read(node.set, node.backward, this.#at(node.next, thread));
      case 'reference':
        return this.#repeat(node, thread);
      case 'fork':
        return this.#fork(node.options, thread);
      case 'look':
        return this.#look(node, thread);
      case 'enter':
        return go(node.next, { idle: true });
      case 'leave':
        return thread.idle ? [] : go(node.next);
      case 'reset':
        return go(node.next, { captured: keeping(captured, (group) => !node.groups.includes(group)) });
      case 'open':
        if (!this.#matters(node.group, node.after, thread)) return go(node.next);
        if (node.group.finite) return go(node.next, { open: new Map(open).set(node.group, []) });
        throw refusal(
          `${node.group.describe()} repeats a group with infinitely many strings, which no automaton can remember`,
        );
      case 'close':
        return go(node.next, {
          captured: new Map(captured).set(node.group, open.get(node.group) ?? []),
          open: keeping(open, (group) => group !== node.group),
        });
    }
  }

  #matters(group: Group, node: CaptureNode, { goal }: Thread): boolean {
    return goal.has(group) || this.#isLive(group, node);
  }

  /** The thread moved to `node`, having forgotten what it will not need. */
  #at(node: CaptureNode, thread: Thread): Thread {
    const captured = keeping(
      thread.captured,
      (group, text) => text.length > 0 && this.#matters(group, node, thread),
    );
    return { ...thread, node, captured, repeated: 0 };
  }

  #read(set: CharSet, backward: boolean, after: Thread): Move[] {
    const recording = [...after.open.keys()].at(0);
    if (recording === undefined) return [{ read: { set, backward }, to: { ...after, idle: false } }];
    const possible = intersect(set, this.universe);
    if (sizeOf(possible) > MAX_CAPTURED_CHARACTERS) {
      throw new LimitError(
        `${recording.describe()} would have to tell more than ${figure(MAX_CAPTURED_CHARACTERS)} ` +
          'characters apart: narrow the class in its group, or give an alphabet',
      );
    }
    return Array.from(codePointsOf(possible), (point) => {
      const open = new Map(
        Array.from(after.open, ([group, text]) => [group, backward ? [point, ...text] : [...text, point]]),
      );
      return { read: { set: charRange(point), backward }, to: { ...after, open, idle: false } };
    });
  }

  #repeat({ group, backward, fold, next }: ReferenceNode, thread: Thread): Move[] {
    const { captured, repeated } = thread;
    const point = captured.get(group)?.at(backward ? -1 - repeated : repeated);
    if (point === undefined) return [{ to: this.#at(next, thread) }];
    return this.#read(fold(charRange(point)), backward, { ...thread, repeated: repeated + 1 });
  }

  /** A look-around keeps the captures of its first match, so there an option counts only if earlier ones fail. */
  #fork(options: readonly CaptureNode[], thread: Thread): Move[] {
    if (thread.goal.size === 0) return options.map((option) => ({ to: this.#at(option, thread) }));
    this.budget.spend(options.length ** 2);
    const aimless = { ...thread, goal: NOTHING };
    const fails = options.map((option) => ({ body: this.#at(option, aimless), negated: true }));
    return options.map((option, i) => ({ looks: fails.slice(0, i), to: this.#at(option, thread) }));
  }

  #look({ body, negated, groups, next }: Extract<CaptureNode, { kind: 'look' }>, thread: Thread): Move[] {
    const aimedAt = (goal: Texts): Thread =>
      this.#at(body, { ...firstThread(body), captured: thread.captured, goal });
    const used = negated ? [] : groups.filter((group) => this.#matters(group, next, thread));
    const blank: Texts = new Map(used.map((group) => [group, []]));
    return (used.length === 0 ? [NOTHING] : this.#outcomes(aimedAt(blank))).map((goal) => ({
      looks: [{ body: aimedAt(goal), negated }],
      to: this.#at(next, { ...thread, captured: new Map([...thread.captured, ...goal]) }),
    }));
  }

  /** All that the groups of the thread's goal may hold when it ends. */
  #outcomes(start: Thread): Texts[] {
    const reached = new Map([[this.keyOf(start), start]]);
    for (const thread of reached.values())
      for (const { to } of this.moves(thread)) reached.set(this.keyOf(to), to);
    return [...reached.values()]
      .filter(({ node }) => node.kind === 'end')
      .map(({ captured }) => new Map([...start.goal, ...captured]));
  }
}

function keeping(texts: Texts, keep: (group: Group, text: readonly number[]) => boolean): Texts {
  return texts.size === 0 ? texts : new Map([...texts].filter(([group, text]) => keep(group, text)));
}
