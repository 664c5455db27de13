import { toWord } from '../../automata/words/word.js';
import { TeacherError } from '../../teachers/teacher-error.js';

/** A black box over `chars` that notes every word it is asked, and breaks down after `failAfter` of them. */
export function spyTeacher(chars: string, accepts: (text: string) => boolean, failAfter = Infinity) {
  const alphabet = [...chars].sort();
  const asked: string[] = [];
  return {
    alphabet,
    asked,
    async ask(words, receive) {
      words.forEach((word, index) => {
        if (asked.length >= failAfter) throw new TeacherError('broken down');
        const text = toWord(word, alphabet).join('');
        asked.push(text);
        receive(index, accepts(text));
      });
    },
  };
}
