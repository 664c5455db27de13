import { contains } from '../../automata/words/char-set.js';
import { type Letters, TEXT, toWord } from '../../automata/words/word.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import type { Teacher } from '../teacher.js';
import { Asker, type BlackBox } from './asker.js';
import { inLanes } from './lanes.js';
import { withRepeatingOutputs } from './repeating.js';
import { requireSendable, sendable } from './spelling.js';

const MANY_LANES = 32;

/** Makes a teacher of a black box: bounded concurrency, replicas, retries and the rate limit come from here. */
export function blackBoxTeacher(box: BlackBox, context: TeacherContext): Teacher {
  const alphabet = alphabetOf(context);
  const carries = alphabet === TEXT ? sendable(context, box.carries) : undefined;
  const asker = new Asker(box, alphabet, context);
  const isSendable = (word: Letters): boolean => !carries || word.every((point) => contains(carries, point));
  const lanes = asker.concurrency;
  const teacher: Teacher = {
    alphabet,
    carries,
    outputs: box.outputs,
    lanes: hasLanesToSpare(lanes, context) ? lanes : undefined,
    expectAccepted: (words) =>
      asker.witnesses.expect(words.filter(isSendable).map((word) => toWord(word, alphabet))),
    ask(words, receive, signal) {
      const total = words.length;
      const size = Math.min(box.batch ?? 1, Math.ceil(total / lanes));
      return inLanes({ total, size, lanes, signal }, async (start, end, stop) => {
        const group = words.slice(start, end).map((letters) => {
          if (carries) requireSendable(letters, carries);
          return toWord(letters, alphabet);
        });
        for (let next = start; next < end;) {
          for (const answer of await asker.answer(group.slice(next - start), stop)) receive(next++, answer);
        }
      });
    },
  };
  return box.outputs ? withRepeatingOutputs(teacher, box.knowledge) : teacher;
}

function hasLanesToSpare(lanes: number, { concurrency, rate, repeat = 1 }: TeacherContext): boolean {
  return lanes >= MANY_LANES && concurrency !== undefined && rate === undefined && repeat === 1;
}
