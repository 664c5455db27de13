import type { Budget } from '../../automata/budget.js';
import { TripleMap } from './triple-map.js';

/** A Boolean function of some variables, as a node of a binary decision diagram. Equal ones are identical. */
export type Condition = number;

export const NEVER: Condition = 0;
export const ALWAYS: Condition = 1;

/** Bounds the recursion below. */
const MAX_DEPTH = 2_000;
const STEPS_PER_CHOICE = 4;

interface Decision {
  /** Variables are numbered as they are first used, and the greatest is tested first. */
  readonly level: number;
  readonly yes: Condition;
  readonly no: Condition;
  readonly depth: number;
  readonly holdsByDefault: boolean;
}

export class Conditions<Variable> {
  readonly #decisions = [NEVER, ALWAYS].map((value): Decision => ({
    level: -1,
    yes: value,
    no: value,
    depth: 0,
    holdsByDefault: value === ALWAYS,
  }));
  readonly #unique = new TripleMap();
  readonly #chosen = new TripleMap();
  readonly #variables: Variable[] = [];
  readonly #tests = new Map<Variable, Condition>();

  constructor(readonly budget: Budget) {}

  of(variable: Variable): Condition {
    const test = this.#tests.get(variable) ?? this.#decide(this.#variables.push(variable) - 1, ALWAYS, NEVER);
    this.#tests.set(variable, test);
    return test;
  }

  and(left: Condition, right: Condition): Condition {
    return this.#choose(left, right, NEVER);
  }

  or(left: Condition, right: Condition): Condition {
    return this.#choose(left, ALWAYS, right);
  }

  not(condition: Condition): Condition {
    return this.#choose(condition, NEVER, ALWAYS);
  }

  /** Its value when every variable is false. */
  holdsByDefault(condition: Condition): boolean {
    return this.#decisions[condition].holdsByDefault;
  }

  /** A function that puts `replace(variable)` in the place of each variable, and remembers its results. */
  substitution(replace: (variable: Variable) => Condition): (condition: Condition) => Condition {
    const done = new Map<Condition, Condition>();
    const substitute = (condition: Condition): Condition => {
      if (condition <= ALWAYS) return condition;
      let result = done.get(condition);
      if (result === undefined) {
        this.budget.spend(1);
        const { level, yes, no } = this.#decisions[condition];
        const [ifNot, ifSo] = [substitute(no), substitute(yes)];
        done.set(condition, (result = this.#choose(replace(this.#variables[level]), ifSo, ifNot)));
      }
      return result;
    };
    return substitute;
  }

  /** `yes` where `test` holds, and `no` elsewhere. */
  #choose(test: Condition, yes: Condition, no: Condition): Condition {
    if (test === ALWAYS || yes === no) return yes;
    if (test === NEVER) return no;
    if (yes === ALWAYS && no === NEVER) return test;
    let result = this.#chosen.get(test, yes, no);
    if (result === undefined) {
      this.budget.spend(STEPS_PER_CHOICE);
      const decisions = this.#decisions;
      const level = Math.max(decisions[test].level, decisions[yes].level, decisions[no].level);
      const given = (side: 'yes' | 'no'): Condition => {
        const fix = (condition: Condition): Condition =>
          decisions[condition].level === level ? decisions[condition][side] : condition;
        return this.#choose(fix(test), fix(yes), fix(no));
      };
      this.#chosen.set(test, yes, no, (result = this.#decide(level, given('yes'), given('no'))));
    }
    return result;
  }

  #decide(level: number, yes: Condition, no: Condition): Condition {
    if (yes === no) return yes;
    let result = this.#unique.get(level, yes, no);
    if (result === undefined) {
      const depth = 1 + Math.max(this.#decisions[yes].depth, this.#decisions[no].depth);
      if (depth > MAX_DEPTH) this.budget.refuse(MAX_DEPTH, 'look-ahead alternatives at once');
      const { holdsByDefault } = this.#decisions[no];
      this.#unique.set(
        level,
        yes,
        no,
        (result = this.#decisions.push({ level, yes, no, depth, holdsByDefault }) - 1),
      );
    }
    return result;
  }
}
