import { TEXT, toWord } from '../../automata/words/word.js';
import { alphabetOf, type TeacherContext } from '../context.js';
import type { Teacher } from '../teacher.js';
import { Asker, type BlackBox } from './asker.js';
import { inLanes } from './lanes.js';
import { requireSendable, sendable } from './spelling.js';

/** Makes a teacher of a black box: bounded concurrency, replicas, retries and the rate limit come from here. */
export function blackBoxTeacher(box: BlackBox, context: TeacherContext): Teacher {
  const alphabet = alphabetOf(context);
  const carries = alphabet === TEXT ? sendable(context, box.carries) : undefined;
  const asker = new Asker(box, alphabet, context);
  const lanes = asker.concurrency;
  return {
    alphabet,
    carries,
    outputs: box.outputs,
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
}
