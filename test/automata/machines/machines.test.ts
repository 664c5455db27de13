import { describe, expect, it } from 'vitest';
import { type Difference, machineDifferences } from '../../../automata/machines/differences.js';
import { outputLanguage, outputsOf, traceLanguage } from '../../../automata/machines/languages.js';
import { Machine } from '../../../automata/machines/machine.js';
import { minimalMachine } from '../../../automata/machines/minimal-machine.js';
import { Random } from '../../../automata/random.js';
import { KINDS, lettersUpTo, randomMachine } from '../../support/random-machines.js';

describe.each(KINDS)('%s machines', (kind) => {
  const random = new Random(1);
  const draw = (most: number): Machine => randomMachine(random, kind, 1 + random.below(most));

  it('minimise to one state for each behaviour that a word reaches', () => {
    const words = lettersUpTo(2, 6);
    for (let run = 0; run < 60; run++) {
      const machine = draw(6);
      const minimal = minimalMachine(machine);
      const access = new Map(words.map((word) => [machine.reach(word), word]));
      const behaviours = [...access.values()].map((prefix) =>
        words
          .map((suffix) =>
            kind === 'mealy' && !suffix.length ? '' : machine.answerTo([...prefix, ...suffix]),
          )
          .join(),
      );
      expect(minimal.size).toBe(new Set(behaviours).size);
      expect(words.map((word) => minimal.answerTo(word))).toEqual(
        words.map((word) => machine.answerTo(word)),
      );
    }
  });

  it('minimise to the same machine however they are numbered or unrolled', () => {
    for (let run = 0; run < 60; run++) {
      const machine = draw(8);
      const { size, targets, outputs } = machine;
      const doubled = new Machine({
        ...machine,
        targets: [...targets, ...targets].map((target) => target + size * random.below(2)),
        outputs: [...outputs, ...outputs],
      });
      expect(minimalMachine(doubled, size)).toEqual(minimalMachine(machine));
    }
  });

  it('differ on the first word of each pair of outputs', () => {
    for (let run = 0; run < 40; run++) {
      const [one, other] = [0, 1].map(() => randomMachine(random, kind, 3, 2, 3));
      const expected = new Map<string, Difference>();
      for (const word of lettersUpTo(2, 9)) {
        const [left, right] = [one.answerTo(word), other.answerTo(word)];
        if (left !== right && !expected.has(left + right)) expected.set(left + right, { word, left, right });
      }
      expect([...machineDifferences(one, other)]).toEqual([...expected.values()]);
      expect([...machineDifferences(one, minimalMachine(one))]).toEqual([]);
    }
  });

  it('have a language for each output, and one of their traces', () => {
    for (let run = 0; run < 20; run++) {
      const machine = draw(5);
      for (const output of outputsOf(machine)) {
        const language = outputLanguage(machine, output);
        for (const word of lettersUpTo(2, 5))
          expect(language.accepts(word)).toBe(machine.answerTo(word) === output);
      }
      const traces = traceLanguage(machine);
      for (const run of lettersUpTo(traces.alphabet.length, 3)) {
        const steps = run.map((letter) => traces.alphabet[letter].split('/'));
        const outputs = machine.trace(steps.map(([input]) => machine.alphabet.indexOf(input)));
        expect(traces.accepts(run)).toBe(steps.every(([, output], at) => output === outputs[at]));
      }
    }
  });
});
