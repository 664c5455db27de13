import { Machine } from '../../automata/machines/machine.js';
import { minimalMachine } from '../../automata/machines/minimal-machine.js';
import { Random } from '../../automata/random.js';

/** In `stage`, with the flags of `needs` raised, `input` moves to `next`, flips `flips` and answers `output`. */
interface Rule {
  readonly stage: number;
  readonly input: number;
  readonly needs: number;
  readonly next: number;
  readonly flips: number;
  readonly output: string;
}

/**
 * A Mealy machine in the style of a protocol: a handshake of several stages, inputs that are ignored or close the
 * connection, and silent flags, each raised in one stage and felt only in a later one.
 */
export function protocolMachine(seed: number): Machine {
  const random = new Random(seed);
  const [stages, width, flags] = [4 + random.below(7), 7 + random.below(9), 1 + random.below(3)];
  const closed = stages;
  const strictness = random.pick([0.1, 0.5, 0.9]);
  const ruleAt = (stage: number, changes: Partial<Rule>): Rule => {
    return {
      stage,
      input: random.below(width),
      needs: 0,
      next: stage,
      flips: 0,
      output: 'ignored',
      ...changes,
    };
  };
  const reply = (): string => `reply ${random.below(stages)}`;

  const rules: Rule[] = [];
  for (let flag = 1; flag < 1 << flags; flag *= 2) {
    const raised = random.below(stages - 1);
    const felt = raised + 1 + random.below(stages - 1 - raised);
    rules.push(ruleAt(felt, { needs: flag, output: reply(), next: random.below(stages + 1) }));
    rules.push(ruleAt(raised, { flips: flag }));
  }
  for (let stage = 0; stage < stages; stage++) {
    rules.unshift(
      ruleAt(stage, { next: Math.min(stage + 1, stages - 1), output: random.pick(['ignored', reply()]) }),
    );
    rules.push(ruleAt(stage, { next: random.below(stage + 1), output: reply() }));
    for (let input = 0; input < width; input++) {
      rules.push(
        ruleAt(stage, { input, ...(random.fraction() < strictness && { next: closed, output: 'alert' }) }),
      );
    }
  }

  const targets: number[] = [];
  const outputs: string[] = [];
  for (let state = 0; state < (stages + 1) << flags; state++) {
    const [stage, raised] = [state >> flags, state % (1 << flags)];
    for (let input = 0; input < width; input++) {
      const rule = rules.find(
        (it) => it.stage === stage && it.input === input && (raised & it.needs) === it.needs,
      );
      targets.push(rule ? (rule.next << flags) | (raised ^ rule.flips) : state);
      outputs.push(rule?.output ?? 'closed');
    }
  }
  const alphabet = Array.from({ length: width }, (_, input) => String.fromCharCode(97 + input));
  return minimalMachine(new Machine({ kind: 'mealy', alphabet, targets, outputs }));
}
