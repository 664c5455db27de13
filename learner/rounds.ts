import { membersOf } from '../automata/bitset.js';
import { type MachineModel, toMachineModel } from '../automata/machines/machine-model.js';
import { Machine, type OutputKind } from '../automata/machines/machine.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import { type Classes, Nfa } from '../automata/nfa/nfa.js';
import { type Alphabet, toWord, type Word } from '../automata/words/word.js';
import type { EquivalenceQuestion } from './protocol.js';
import { applyChange, type Change, changeBetween, type Tuples } from './tuple-sets.js';
import type { WordId, WordTrie } from './word-trie.js';

/** One hypothesis, and what it was built from. */
export interface Round {
  prefixes: Word[];
  suffixes: Word[];
  /** Pairs of positions in `prefixes`. */
  order: [below: number, above: number][];
  /** For each state of the hypothesis, the position of its prefix. */
  primes: number[];
  hypothesis: Model | MachineModel;
}

/**
 * The sets that make up a round, with the length of their tuples. A state goes by the position of its
 * prefix, which never changes. `order` holds (above, below), `transitions` (from, letter, to), and `outputs`
 * (state, letter, the output's number), where the letter is 0 in a Moore machine.
 */
const ARITIES = { order: 2, primes: 1, initial: 1, accepting: 1, transitions: 3, outputs: 3 };

type SetName = keyof typeof ARITIES;

type Sets = Partial<Record<SetName, Tuples>>;

const SET_NAMES = Object.keys(ARITIES) as SetName[];

/** What changed since the round before, as JSON: new prefixes and suffixes, and each set that differs. */
export type RoundDelta = Partial<Record<SetName, Change>> & {
  /** The learner has started, or started again, so nothing of the rounds before holds. */
  fresh?: true;
  prefixes: Word[];
  suffixes: Word[];
  /** Of a machine: its kind, and the outputs that get the next numbers. */
  machine?: { kind: OutputKind; newOutputs: string[] };
};

/** Records the rounds of one run of a learner, from its first, in space that grows only with the changes. */
export class RoundRecorder {
  readonly #outputNumbers = new Map<string, number>();
  #previous?: { prefixCount: number; suffixCount: number; sets: Sets };

  constructor(
    private readonly words: WordTrie,
    private readonly alphabet: Alphabet,
  ) {}

  record(question: EquivalenceQuestion<Nfa | Machine>): RoundDelta {
    const { hypothesis } = question;
    const { prefixes, suffixes, below, primes } = question.describe();
    const spell = (word: WordId): Word => toWord(this.words.letters(word), this.alphabet);
    const delta: RoundDelta = {
      prefixes: prefixes.slice(this.#previous?.prefixCount).map(spell),
      suffixes: suffixes.slice(this.#previous?.suffixCount).map(spell),
    };
    if (!this.#previous) delta.fresh = true;
    const sets: Sets = { order: orderOf(below), primes: [...primes] };
    if (hypothesis instanceof Machine) {
      const newOutputs = [...new Set(hypothesis.outputs)].filter((name) => !this.#outputNumbers.has(name));
      for (const name of newOutputs) this.#outputNumbers.set(name, this.#outputNumbers.size);
      delta.machine = { kind: hypothesis.kind, newOutputs };
      Object.assign(sets, setsOfMachine(hypothesis, primes, this.#outputNumbers));
    } else Object.assign(sets, setsOfAcceptor(hypothesis, primes));
    for (const name of SET_NAMES) {
      const change = changeBetween(this.#previous?.sets[name] ?? [], sets[name] ?? [], ARITIES[name]);
      if (change.added.length + change.removed.length > 0) delta[name] = change;
    }
    this.#previous = { prefixCount: prefixes.length, suffixCount: suffixes.length, sets };
    return delta;
  }
}

function orderOf(below: readonly (readonly number[])[]): Tuples {
  const order: number[] = [];
  below.forEach((lowers, upper) => {
    for (const lower of lowers) order.push(upper, lower);
  });
  return order;
}

function setsOfAcceptor(hypothesis: Nfa, primes: readonly number[]): Sets {
  const { alphabet, offsets, targets } = hypothesis;
  const transitions = new Int32Array(3 * targets.length);
  for (let slot = 0, edge = 0; edge < targets.length; edge++) {
    while (offsets[slot + 1] <= edge) slot++;
    transitions[3 * edge] = primes[Math.floor(slot / alphabet.length)];
    transitions[3 * edge + 1] = slot % alphabet.length;
    transitions[3 * edge + 2] = primes[targets[edge]];
  }
  return {
    initial: membersOf(hypothesis.initial).map((state) => primes[state]),
    accepting: membersOf(hypothesis.accepting).map((state) => primes[state]),
    transitions,
  };
}

function setsOfMachine(machine: Machine, primes: readonly number[], numbers: Map<string, number>): Sets {
  const bySlot = (values: readonly number[]): Tuples => {
    const width = values.length / machine.size;
    return values.flatMap((value, slot) => [primes[Math.floor(slot / width)], slot % width, value]);
  };
  return {
    transitions: bySlot(Array.from(machine.targets, (to) => primes[to])),
    outputs: bySlot(machine.outputs.map((output) => numbers.get(output) ?? 0)),
  };
}

/**
 * The last of the rounds that `deltas` record, over that round's alphabet. They may hold several runs of the
 * learner, as when a class of characters was split.
 */
export function replayRounds(deltas: readonly RoundDelta[], alphabet: Alphabet, classes?: Classes): Round {
  const history = deltas.slice(deltas.findLastIndex(({ fresh }, at) => fresh ?? at === 0));
  const replay = (name: SetName): number[][] => {
    const tuples = new Map<string, number[]>();
    for (const { [name]: change } of history) if (change) applyChange(tuples, change);
    return [...tuples.values()];
  };
  const inOrder = (left: number[], right: number[]): number => left[0] - right[0] || left[1] - right[1];
  const primes = replay('primes').sort(inOrder).flat();
  const stateAt: number[] = [];
  primes.forEach((position, state) => (stateAt[position] = state));

  const acceptor = (): Nfa =>
    Nfa.from({
      alphabet,
      classes,
      size: primes.length,
      initial: replay('initial').map(([position]) => stateAt[position]),
      accepting: replay('accepting').map(([position]) => stateAt[position]),
      transitions: replay('transitions').map(([from, letter, to]) => [stateAt[from], letter, stateAt[to]]),
    });
  const machine = (kind: OutputKind): Machine => {
    const names = history.flatMap((delta) => delta.machine?.newOutputs ?? []);
    const slots = (name: SetName): number[] =>
      replay(name)
        .sort(inOrder)
        .map(([, , value]) => value);
    const targets = slots('transitions').map((to) => stateAt[to]);
    return new Machine({
      kind,
      alphabet,
      classes,
      targets,
      outputs: slots('outputs').map((at) => names[at]),
    });
  };
  const kind = history[0].machine?.kind;
  return {
    prefixes: history.flatMap((delta) => delta.prefixes),
    suffixes: history.flatMap((delta) => delta.suffixes),
    order: replay('order')
      .map(([above, below]): [number, number] => [below, above])
      .sort(inOrder),
    primes,
    hypothesis: kind ? toMachineModel(machine(kind)) : toModel(acceptor()),
  };
}
