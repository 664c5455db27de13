import { describe, expect, it } from 'vitest';
import { shortestDifference } from '../../../../automata/machines/differences.js';
import { toMachineModel } from '../../../../automata/machines/machine-model.js';
import { Machine } from '../../../../automata/machines/machine.js';
import { minimalMachine } from '../../../../automata/machines/minimal-machine.js';
import { Random } from '../../../../automata/random.js';
import type { Letters } from '../../../../automata/words/word.js';
import { protocolMachine } from '../../../../bench/machines/protocols.js';
import type { Fact } from '../../../../engine/answers/fact.js';
import { runLearning } from '../../../../engine/loop.js';
import { MachineTestPlan } from '../../../../engine/oracles/machines/machine-plan.js';
import { machineTestingOracle } from '../../../../engine/oracles/machines/machine-testing.js';
import type { TestingOptions } from '../../../../engine/oracles/testing/plan.js';
import { learnMachine } from '../../../../library/learn-machine.js';
import { machineTeacher } from '../../../../teachers/exact.js';
import { randomMachine } from '../../../support/random-machines.js';

const random = new Random(3);
const checkWords = (machine: Machine, options: TestingOptions = {}): Letters[] => [
  ...new MachineTestPlan(machine, options, 'checking').words(),
];
const exposes = (words: Letters[], model: Machine, system: Machine): boolean =>
  words.some((word) => model.trace(word).join() !== system.trace(word).join());

/** The words of a check up to the end of its suite, which comes first under a budget. */
function suiteWords(machine: Machine, extraStates: number): Letters[] {
  const plan = new MachineTestPlan(machine, { tests: 1e6, extraStates }, 'checking');
  const words: Letters[] = [];
  for (const word of plan.words()) {
    if (plan.coverage.extraStates === extraStates) break;
    words.push(word);
  }
  return words;
}

function systemOf(machine: Machine) {
  let state = 0;
  return {
    reset: () => void (state = 0),
    step(input: string) {
      const letter = machine.alphabet.indexOf(input);
      const output = machine.stepOutput(state, letter);
      state = machine.next(state, letter);
      return output;
    },
  };
}

describe('the plan for a Mealy machine', () => {
  it('exposes every changed output and every redirected transition by its suite alone', () => {
    for (let run = 0; run < 15; run++) {
      const model = minimalMachine(randomMachine(random, 'mealy', 7, 3));
      const words = suiteWords(model, 0);
      const mutants = [...model.targets.keys()].flatMap((slot) => [
        new Machine({ ...model, outputs: model.outputs.with(slot, 'other') }),
        ...Array.from(
          { length: model.size },
          (_, to) => new Machine({ ...model, targets: model.targets.with(slot, to) }),
        ),
      ]);
      expect(
        mutants.filter((mutant) => shortestDifference(model, mutant) && !exposes(words, model, mutant)),
      ).toEqual([]);
    }
  });

  it('exposes every system with one more state, when asked to', () => {
    for (let run = 0; run < 100; run++) {
      const model = minimalMachine(randomMachine(random, 'mealy', 5));
      const copied = 2 * random.below(model.size);
      const targets = [...model.targets, model.targets[copied], random.below(model.size + 1)];
      const system = new Machine({
        ...model,
        targets: targets.with(random.below(model.targets.length), model.size),
        outputs: [...model.outputs, ...model.outputs.slice(copied, copied + 2)],
      });
      expect(exposes(suiteWords(model, 1), model, system)).toBe(
        shortestDifference(model, system) !== undefined,
      );
    }
  });

  it('checks with the words of learning, however the states are numbered', () => {
    const machine = randomMachine(random, 'mealy', 9, 3);
    const learned = [...new MachineTestPlan(machine, { seed: 4 }, 'learning').words()];
    expect(checkWords(minimalMachine(machine), { seed: 4 })).toEqual(learned);
    expect(checkWords(machine, { seed: 5 })).not.toEqual(learned);
  });

  it('fills a budget with distinct words, and claims no bound that it did not reach', () => {
    const machine = protocolMachine(6);
    for (const [tests, extraStates] of [
      [20, undefined],
      [2000, 0],
    ]) {
      const plan = new MachineTestPlan(machine, { tests, extraStates: 3 }, 'checking');
      expect(new Set(Array.from(plan.words(), String)).size).toBe(tests);
      expect([plan.coverage.tests, plan.coverage.extraStates]).toEqual([tests, extraStates]);
    }
  });

  it('ends when one input makes too few words for the budget', () => {
    expect(checkWords(randomMachine(random, 'mealy', 3, 1), { tests: 1e6 }).length).toBeLessThan(1000);
  });
});

describe('learning a stateful black box', () => {
  it('finds the silent flags of a protocol', async () => {
    const target = protocolMachine(9);
    const { machine, verdict } = await learnMachine({
      alphabet: [...target.alphabet],
      teacher: systemOf(target),
    });
    expect(machine).toEqual(toMachineModel(target));
    expect(verdict).toMatchObject({ kind: 'tested', extraStates: 0 });
  });

  it('finds a lock that takes ten failures in a row', async () => {
    let failures = 0;
    const teacher = {
      reset: () => void (failures = 0),
      step(input: string) {
        if (failures === 10) return '423';
        failures = input === 'wrong' ? failures + 1 : 0;
        return input === 'wrong' ? '401' : '200';
      },
    };
    const { machine } = await learnMachine({
      alphabet: ['help', 'home', 'right', 'search', 'wrong'],
      teacher,
    });
    expect(machine.states).toBe(11);
  });

  it('says when the machine only grows deeper, as that of a counter does', async () => {
    const learnCart = async (most: number) => {
      const counts = Array.from({ length: most + 1 }, (_, items) => items);
      const cart = new Machine({
        kind: 'mealy',
        alphabet: ['add', 'remove'],
        targets: counts.flatMap((items) => [Math.min(most, items + 1), Math.max(0, items - 1)]),
        outputs: counts.flatMap((items) => ['200', items === 0 ? '404' : '200']),
      });
      const notices: string[] = [];
      const outcome = await runLearning<Machine>({
        teacher: machineTeacher(cart),
        oracle: machineTestingOracle({}),
        onNotice: (notice) => notices.push(notice),
      });
      expect(outcome).toMatchObject({ result: { machine: toMachineModel(cart) } });
      return notices;
    };
    expect(await learnCart(3)).toEqual([]);
    expect(await learnCart(20)).toEqual([expect.stringMatching(/seems to count.*"add" 1\d times/)]);
  });

  it('gives up on a count with no bound, and goes on to a high bound under maxStates', async () => {
    const learnCart = (most: number, maxStates?: number) => {
      let items = 0;
      const step = (input: string) => {
        if (input === 'remove' && items === 0) return '404';
        items = input === 'add' ? Math.min(most, items + 1) : items - 1;
        return '200';
      };
      return learnMachine({
        alphabet: ['add', 'remove'],
        teacher: { reset: () => void (items = 0), step },
        maxStates,
      });
    };
    await expect(learnCart(Infinity)).rejects.toThrow(/"add" 2\d times.*--max-states/);
    expect((await learnCart(30, 40)).machine.states).toBe(31);
  });

  it('retraces an earlier run, and asks none of its words again', async () => {
    const learnWith = async (known: Fact[], maxQueries?: number): Promise<Fact[]> => {
      const facts = [...known];
      await runLearning<Machine>({
        teacher: machineTeacher(protocolMachine(9)),
        oracle: machineTestingOracle({ tests: 300 }),
        settings: { maxQueries },
        facts: known,
        onFact: (fact) => facts.push(fact),
      });
      return facts;
    };
    const stopped = await learnWith([], 200);
    const resumed = await learnWith(stopped);
    expect(stopped).toHaveLength(200);
    expect(new Set(resumed.map(({ word }) => word.join())).size).toBe(resumed.length);
    const whole = await learnWith([]);
    expect(await learnWith(whole)).toHaveLength(whole.length);
  });

  it('gives the guarantees that were asked for, or says that it could not', async () => {
    const target = minimalMachine(randomMachine(random, 'mealy', 4, 3));
    const options = { alphabet: [...target.alphabet], extraStates: 2, pac: { epsilon: 0.05, delta: 0.05 } };
    const full = await learnMachine({ ...options, teacher: systemOf(target) });
    expect(full.verdict).toMatchObject({ extraStates: 2, pac: options.pac });
    const limited = await learnMachine({
      ...options,
      teacher: systemOf(target),
      extraStates: 8,
      maxQueries: 2000,
    });
    expect(limited.verdict.kind).toBe('tested');
    const cut = await learnMachine({ ...options, teacher: systemOf(target), tests: 10 });
    expect(cut.verdict).not.toHaveProperty('pac');
    expect(cut.notices?.join()).toMatch(/cut short.*PAC sample did not fit/);
  });
});
