import { type Letters, toWord } from '../../automata/words/word.js';
import type { Outputs } from '../replies/outputs.js';
import { InconsistentTeacherError, quoteOutput, TeacherError } from '../teacher-error.js';
import { type Answer, firstUnequalStep, stepsOf, type Teacher } from '../teacher.js';

/** Outputs are taken never to repeat when there are `some` and most answers bring a new one, or else `most`. */
const DISTINCT = { some: 200, most: 2000 };

interface Sighting {
  readonly word: Letters;
  readonly answer: Answer;
}

/** Stops a run whose outputs hold ids, times or the word itself: no finite machine would ever fit them. */
export function withRepeatingOutputs(teacher: Teacher, knowledge: Outputs | undefined): Teacher {
  /** Where each output was first seen. */
  const seen = new Map<string, Sighting>();
  let answers = 0;
  const leaveOut = (part: string | undefined): string =>
    part === undefined ? 'Leave ids, times and the word itself out of them' : `Leave ${part} out of "output"`;

  /** Gives the outputs that are new. */
  function note(word: Letters, answer: Answer): string[] {
    answers++;
    const fresh = (stepsOf(answer) as readonly string[]).filter((output) => !seen.has(output));
    for (const output of fresh) seen.set(output, { word, answer });
    if (seen.size < DISTINCT.most && (seen.size < DISTINCT.some || 2 * seen.size < answers)) return fresh;
    const outputs = [...seen.keys()];
    throw new TeacherError(
      `the outputs never repeat: ${seen.size} differ in ${answers} answers, such as ` +
        `${outputs.slice(-2).map(quoteOutput).join(' and ')}. ${leaveOut(knowledge?.mostVaried(outputs))}`,
    );
  }

  /** An id changes when its own word is asked again, and a time when the word of the output before it is. */
  async function askAgain(fresh: readonly string[], signal: AbortSignal | undefined): Promise<void> {
    const older = [...seen.keys()].filter((output) => !fresh.includes(output));
    const outputs = [fresh[0], fresh[fresh.length - 1], mostAlike(fresh[0], older)];
    for (const { word, answer } of new Set(outputs.flatMap((output) => seen.get(output) ?? []))) {
      let again = answer;
      await teacher.ask([word], (_, given) => (again = given), signal);
      const [before, now] = [answer, again].map((steps) => stepsOf(steps) as readonly string[]);
      const step = firstUnequalStep(answer, again);
      // A change to a familiar output is noise or hidden state, which votes and the engine see to.
      const part =
        step < 0 || older.includes(now[step]) ? undefined : knowledge?.mostVaried([before[step], now[step]]);
      if (part === undefined) continue;
      throw new InconsistentTeacherError(toWord(word, teacher.alphabet), teacher.alphabet, [answer, again], {
        advice: `An id or a time never repeats. ${leaveOut(part)}`,
      });
    }
  }

  return {
    ...teacher,
    async ask(words, receive, signal) {
      const held: [index: number, answer: Answer][] = [];
      const fresh: string[] = [];
      const hold = (index: number, answer: Answer): void => {
        fresh.push(...note(words[index], answer));
        const isNew =
          knowledge?.mayHoldIds && stepsOf(answer).some((output) => fresh.includes(String(output)));
        if (isNew) held.push([index, answer]);
        else receive(index, answer);
      };
      try {
        await teacher.ask(words, hold, signal);
        if (held.length > 0) await askAgain(fresh, signal);
      } catch (error) {
        // A fault says nothing against the answers that came before it.
        if (!(error instanceof InconsistentTeacherError)) for (const answer of held) receive(...answer);
        throw error;
      }
      for (const answer of held) receive(...answer);
    },
  };
}

/** Of `others`, the one that begins most like `output`. */
function mostAlike(output: string, others: readonly string[]): string {
  const shared = (other: string): number => {
    let length = 0;
    while (length < output.length && output[length] === other[length]) length++;
    return length;
  };
  return others.toSorted((a, b) => shared(b) - shared(a)).at(0) ?? output;
}
