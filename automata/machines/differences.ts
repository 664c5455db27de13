import { Budget, STEPS_TO_STORE } from '../budget.js';
import type { Letters } from '../words/word.js';
import type { Machine } from './machine.js';

/** A word, and what each of two machines answers to it. */
export interface Difference {
  readonly word: Letters;
  readonly left: string;
  readonly right: string;
}

/** A pair of states, and the last step of the shortest word to it. */
interface Visit {
  readonly left: number;
  readonly right: number;
  readonly from?: Visit;
  readonly letter: number;
}

/**
 * For each pair of unequal outputs that two machines over one alphabet give to one word, the shortest such word, and
 * of those the alphabetically least. They come in that order, as they are wanted, and equal machines give none.
 */
export function* machineDifferences(
  left: Machine,
  right: Machine,
  budget = new Budget('comparing the machines'),
): Generator<Difference> {
  const kinds = new Set<string>();
  const isNewKind = (outputs: readonly [string, string]): boolean =>
    outputs[0] !== outputs[1] && kinds.size < kinds.add(JSON.stringify(outputs)).size;

  const first = [left.answerTo([]), right.answerTo([])] as const;
  if (left.kind === 'moore' && right.kind === 'moore' && isNewKind(first)) {
    yield { word: [], left: first[0], right: first[1] };
  }
  const visits = new Map<number, Visit>([[0, { left: 0, right: 0, letter: 0 }]]);
  for (const from of visits.values()) {
    budget.spend(STEPS_TO_STORE * (16 + left.alphabet.length));
    for (const letter of left.alphabet.keys()) {
      const visit = {
        left: left.next(from.left, letter),
        right: right.next(from.right, letter),
        from,
        letter,
      };
      const outputs = [left.stepOutput(from.left, letter), right.stepOutput(from.right, letter)] as const;
      if (isNewKind(outputs)) yield { word: wordTo(visit), left: outputs[0], right: outputs[1] };
      const pair = visit.left * right.size + visit.right;
      if (!visits.has(pair)) visits.set(pair, visit);
    }
  }
}

/** The shortest word that two machines answer differently, and of those the alphabetically least. */
export function shortestDifference(left: Machine, right: Machine): Difference | undefined {
  for (const difference of machineDifferences(left, right)) return difference;
  return undefined;
}

function wordTo(visit: Visit): Letters {
  const word: number[] = [];
  for (let at = visit; at.from; at = at.from) word.push(at.letter);
  return word.reverse();
}
