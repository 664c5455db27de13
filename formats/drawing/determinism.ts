import { codePointsOf, sizeOf } from '../../automata/words/char-set.js';
import { isCharacter } from '../../automata/words/word.js';
import { checkLimit } from '../common/limits.js';
import type { Arrow, Drawing } from './drawing.js';
import { choicesOf, type LabelLines, READINGS } from './labels.js';

/**
 * A label such as `SYN|ACK` which, split, gives a state two steps for one input, where whole labels give none.
 * An acceptor, or a machine over single characters, may well be nondeterministic, so it must also be complete.
 */
export function clashWhenSplit(
  labels: LabelLines,
  { arrows, states, kind, dialect }: Drawing,
): Arrow | undefined {
  if (kind === 'acceptor' && dialect !== 'learned') return undefined;
  const inputsOf = (label: string): string[] =>
    choicesOf(label, READINGS.ranges).flatMap((choice) =>
      'word' in choice
        ? choice.word
        : sizeOf(choice.set) > 100
          ? []
          : Array.from(codePointsOf(choice.set), (point) => String.fromCodePoint(point)),
    );
  const inputs = new Map(Array.from(labels.keys(), (label) => [label, inputsOf(label)]));
  if (![...inputs.values()].some(({ length }) => length > 1)) return undefined;
  const clashOf = (read: (label: string) => readonly string[]): Arrow[] => {
    const steps = new Map<string, Arrow>();
    for (const arrow of arrows) {
      for (const input of read(arrow.label)) {
        const first = steps.get(`${arrow.from} ${input}`) ?? arrow;
        if (first.to !== arrow.to || first.output !== arrow.output) return [first, arrow];
        checkLimit('transitions', steps.set(`${arrow.from} ${input}`, first).size);
      }
    }
    return [];
  };
  if (clashOf((label) => [label.trim()]).length > 0) return undefined;
  const split = clashOf((label) => inputs.get(label) ?? []).find(
    ({ label }) => (inputs.get(label) ?? []).length > 1,
  );
  if (split === undefined) return undefined;
  const isNamed = !inputs.get(split.label)?.every(isCharacter);
  const isComplete = arrows.length === states.length * new Set(arrows.map(({ label }) => label.trim())).size;
  const isLikely = kind === 'acceptor' ? isNamed && isComplete : isNamed || isComplete;
  return isLikely ? split : undefined;
}
