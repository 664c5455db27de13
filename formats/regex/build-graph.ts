import type { AST } from '@eslint-community/regexpp';
import { Budget } from '../../automata/budget.js';
import { figure } from '../../automata/figures.js';
import { type CharSet, subtract } from '../../automata/words/char-set.js';
import { LimitError } from '../../automata/errors.js';
import { type ClassNode, ClassReader } from './class-reader.js';
import type { CaptureNode } from './pattern-graph.js';
import { RepeatedGroups } from './groups.js';
import { MAX_PARTS, MAX_REPEAT } from './limits.js';
import type { ParsedRegex } from './parse.js';
import { LINE_BREAKS, WORD_CHARACTERS } from './unicode.js';

/** What holds at one place of a pattern: the flags in force, and the direction of matching. */
interface Scope {
  readonly classes: ClassReader;
  readonly backward: boolean;
}

const END: CaptureNode = { kind: 'end' };

/** The graph of a regex. With `partial`, any text may stand before and after the match. */
export function buildGraph(regex: ParsedRegex, partial: boolean, budget: Budget): CaptureNode {
  const classes = new ClassReader(regex.flags, regex.place, budget);
  const anyTextThen = (next: CaptureNode): CaptureNode => {
    const loop: CaptureNode = { kind: 'fork', options: [next] };
    loop.options.push({ kind: 'read', set: classes.everything, backward: false, next: loop });
    return loop;
  };
  const end = partial ? anyTextThen(END) : END;
  const match = new GraphBuilder(regex).choice(regex.tree, { classes, backward: false }, end);
  return partial && !regex.flags.includes('y') ? anyTextThen(match) : match;
}

/** Builds from the end: each method takes the node that follows a part, and gives the node that starts it. */
class GraphBuilder {
  readonly #groups: RepeatedGroups;
  readonly #budget = new Budget('writing out the repeats of the regex', MAX_PARTS);
  /** The copies of a repeated part share the bodies of its assertions. */
  readonly #bodies = new Map<AST.Node | string, CaptureNode>();

  constructor(readonly regex: ParsedRegex) {
    this.#groups = new RepeatedGroups(regex);
  }

  choice(
    { alternatives }: { alternatives: AST.Alternative[] },
    scope: Scope,
    next: CaptureNode,
  ): CaptureNode {
    this.#budget.spend(alternatives.length);
    const options = alternatives.map(({ elements }) =>
      chain(elements, scope, next, (element, rest) => this.#element(element, scope, rest)),
    );
    return options.length === 1 ? options[0] : { kind: 'fork', options };
  }

  #element(node: AST.Element, scope: Scope, next: CaptureNode): CaptureNode {
    this.#budget.spend(1);
    switch (node.type) {
      case 'Quantifier':
        return this.#repeat(node, scope, next);
      case 'Assertion':
        return this.#assertion(node, scope, next);
      case 'Group':
        return this.choice(node, node.modifiers ? modified(scope, node.modifiers) : scope, next);
      case 'CapturingGroup': {
        const group = this.#groups.get(node);
        if (group === undefined) return this.choice(node, scope, next);
        const inside = this.choice(node, scope, { kind: 'close', group, next });
        return { kind: 'open', group, after: next, next: inside };
      }
      case 'Backreference': {
        const { backward, classes } = scope;
        const fold = (set: CharSet): CharSet => classes.fold(set);
        // Groups that share a name lie in different alternatives, so all but one of them are empty.
        return this.#groups
          .repeatedBy(node)
          .reduce(
            (rest, group): CaptureNode => ({ kind: 'reference', group, backward, fold, next: rest }),
            next,
          );
      }
      default:
        return this.#class(node, scope, next);
    }
  }

  #class(node: ClassNode, scope: Scope, next: CaptureNode): CaptureNode {
    const content = scope.classes.read(node);
    const { backward } = scope;
    const read = (set: CharSet, rest: CaptureNode): CaptureNode => ({
      kind: 'read',
      set,
      backward,
      next: rest,
    });
    if (content.strings.length === 0) return read(content.characters, next);
    const longestFirst = [[content.characters], ...content.strings].sort((a, b) => b.length - a.length);
    for (const string of longestFirst) this.#budget.spend(string.length + 1);
    return { kind: 'fork', options: longestFirst.map((string) => chain(string, scope, next, read)) };
  }

  #repeat(node: AST.Quantifier, scope: Scope, next: CaptureNode): CaptureNode {
    const { min, max, greedy, element } = node;
    if ((max === Infinity ? min : max) > MAX_REPEAT) {
      const where = this.regex.place(element.end);
      throw new LimitError(`the repeat at ${where} of the regex counts above ${figure(MAX_REPEAT)}`);
    }
    // Only a back-reference can tell that a round forgets its captures, and that it may not be empty.
    const exact = this.#groups.any;
    const groups = this.#groups.within(element);
    const round = (rest: CaptureNode): CaptureNode => {
      const start = this.#element(element, scope, rest);
      return groups.length > 0 ? { kind: 'reset', groups, next: start } : start;
    };
    const optionalRound = (rest: CaptureNode): CaptureNode =>
      exact ? { kind: 'enter', next: round({ kind: 'leave', next: rest }) } : round(rest);
    const orStop = (more: CaptureNode): CaptureNode[] => (greedy ? [more, next] : [next, more]);

    let [start, required] = [next, min];
    if (max === Infinity) {
      const loop: CaptureNode = { kind: 'fork', options: [] };
      const again = optionalRound(loop);
      loop.options.push(...orStop(again));
      [start, required] = min > 0 && !exact ? [again, min - 1] : [loop, min];
    } else {
      for (let i = min; i < max; i++) start = { kind: 'fork', options: orStop(optionalRound(start)) };
    }
    for (let i = 0; i < required; i++) start = round(start);
    return start;
  }

  #assertion(node: AST.Assertion, scope: Scope, next: CaptureNode): CaptureNode {
    const { classes } = scope;
    if (node.kind === 'lookahead' || node.kind === 'lookbehind') {
      const body = this.#body(node, () =>
        this.choice(node, { classes, backward: node.kind === 'lookbehind' }, END),
      );
      return { kind: 'look', body, negated: node.negate, groups: this.#groups.within(node), next };
    }
    if (node.kind === 'word') {
      const word = classes.fold(WORD_CHARACTERS);
      const options = [false, true].map((negated) => {
        const after = this.#peek(word, { backward: false, negated: negated === node.negate }, next);
        return this.#peek(word, { backward: true, negated }, after);
      });
      return { kind: 'fork', options };
    }
    const withinLine = subtract(classes.everything, classes.flags.includes('m') ? LINE_BREAKS : []);
    return this.#peek(withinLine, { backward: node.kind === 'start', negated: true }, next);
  }

  /** A look at one neighbouring character, which is all that `^`, `$` and `\b` are. */
  #peek(
    set: CharSet,
    { backward, negated }: Record<'backward' | 'negated', boolean>,
    next: CaptureNode,
  ): CaptureNode {
    const body = this.#body([backward, set].join(), () => ({ kind: 'read', set, backward, next: END }));
    return { kind: 'look', body, negated, groups: [], next };
  }

  #body(key: AST.Node | string, build: () => CaptureNode): CaptureNode {
    const body = this.#bodies.get(key) ?? build();
    this.#bodies.set(key, body);
    return body;
  }
}

/** Links parts in the order of matching, which in a look-behind is from right to left. */
function chain<Part>(
  parts: readonly Part[],
  { backward }: Scope,
  next: CaptureNode,
  link: (part: Part, rest: CaptureNode) => CaptureNode,
): CaptureNode {
  return (backward ? parts : parts.toReversed()).reduce((rest, part) => link(part, rest), next);
}

/** The scope inside a group such as `(?i-s:…)`. */
function modified({ classes, backward }: Scope, { add, remove }: AST.Modifiers): Scope {
  const flags = (classes.flags + add.raw).replace(/[ims]/g, (flag) =>
    remove?.raw.includes(flag) ? '' : flag,
  );
  return { classes: new ClassReader(flags, classes.place, classes.budget), backward };
}
