import { ALL_CHARACTERS, contains } from '../../../automata/words/char-set.js';
import { TEXT } from '../../../automata/words/word.js';
import { runLearning } from '../../../engine/loop.js';
import { fromModel } from '../../../formats/model-json.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { compare } from '../../../formats/text/compare.js';
import { TeacherError } from '../../../teachers/teacher-error.js';

/** A black box over text that notes every word it is asked, and breaks down after `failAfter` of them. */
export function textTeacher(
  answer,
  { carries = ALL_CHARACTERS, failAfter = Infinity, outputs = undefined } = {},
) {
  const asked: string[] = [];
  return {
    alphabet: TEXT,
    carries,
    outputs,
    asked,
    async ask(words, receive) {
      words.forEach((word, index) => {
        if (asked.length >= failAfter) throw new TeacherError('broken down');
        if (!word.every((point) => contains(carries, point))) throw new Error('a character is not carried');
        const text = String.fromCodePoint(...word);
        asked.push(text);
        receive(index, answer instanceof RegExp ? answer.test(text) : answer(text));
      });
    },
  };
}

export async function learnText(answer, settings = {}, options = {}) {
  const outcome = await runLearning({ teacher: textTeacher(answer, options), settings });
  if (outcome.status !== 'done') throw outcome.error;
  return outcome.result;
}

/** The shortest words on which a model and a regex differ, over all of Unicode. */
export function differences(model, regex: RegExp): string[] {
  const { onlyLeft, onlyRight } = compare(fromModel(model), compileRegex({ pattern: String(regex) }));
  return [onlyLeft, onlyRight].filter((word) => word !== null).map((word) => word.join(''));
}
