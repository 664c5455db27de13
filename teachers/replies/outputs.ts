import { atField, InputError } from '../../automata/errors.js';
import type { TeacherContext } from '../context.js';
import type { OutputPart } from '../description.js';
import { type Capturer, compileCapture, type CookieReader, type Given } from './capture.js';

const STATUS = 'status';

interface Outcome {
  readonly cookie?: CookieReader;
  readonly status: number | string | undefined;
  readonly isSuccess?: boolean;
}

export type OutputReader = (given: Given, outcome: Outcome) => string;

/** The parts that make a teacher's output, or undefined if it answers yes or no. */
export function outputParts(
  { output, accept, reject }: { output?: readonly OutputPart[]; accept?: unknown; reject?: unknown },
  { outputs }: TeacherContext,
): readonly OutputPart[] | undefined {
  if (output && (accept ?? reject))
    throw new InputError('give output, or accept and reject, but not both', { field: '/teacher/output' });
  return output ?? (outputs ? [STATUS] : undefined);
}

export function readsOnlyStatus(parts: readonly OutputPart[]): boolean {
  return parts.every((part) => part === STATUS);
}

/** Refuses the parts that only an HTTP reply has. */
export function requireNoHeaders(parts: readonly OutputPart[]): void {
  const index = parts.findIndex((part) => typeof part !== 'string' && ('header' in part || 'cookie' in part));
  if (index >= 0)
    throw new InputError('only an HTTP reply has headers and cookies', { field: `/teacher/output/${index}` });
}

/** Makes outputs of replies, and remembers what each was made of. */
export class Outputs {
  /** For each output, the text of each part, by the part as it is written in a description. */
  readonly #parts = new Map<string, ReadonlyMap<string, string>>();
  readonly #successes = new Set<string>();
  /** Whether a part is text of the system's own choosing. */
  mayHoldIds = false;

  /** An `InputError`'s field is relative to the holder of the parts. */
  reader(parts: readonly OutputPart[]): OutputReader {
    this.mayHoldIds ||= !readsOnlyStatus(parts);
    const names = parts.map((part) => JSON.stringify(part));
    const capturers = parts.map((part, index): Capturer | undefined =>
      part === STATUS ? undefined : atField(`/output/${index}`, () => compileCapture(part)),
    );
    return (given, outcome) => {
      const texts = capturers.map((capture) =>
        String((capture ? capture(given, outcome.cookie)?.text : outcome.status) ?? ''),
      );
      const output = texts.filter((text) => text !== '').join(' ');
      if (!this.#parts.has(output))
        this.#parts.set(output, new Map(names.map((name, at) => [name, texts[at]])));
      if (outcome.isSuccess) this.#successes.add(output);
      return output;
    };
  }

  isSuccess(output: string): boolean {
    return this.#successes.has(output);
  }

  /** The part that takes the most values in these outputs, as a description writes it, unless that is the status. */
  mostVaried(outputs: readonly string[]): string | undefined {
    const values = new Map<string, Set<string>>();
    for (const output of outputs) {
      for (const [name, text] of this.#parts.get(output) ?? [])
        values.set(name, (values.get(name) ?? new Set<string>()).add(text));
    }
    const name = [...values].sort((a, b) => b[1].size - a[1].size).at(0)?.[0];
    return name === JSON.stringify(STATUS) ? undefined : name;
  }
}
