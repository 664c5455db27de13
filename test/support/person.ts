import { fromModel } from '../../formats/model-json.js';
import { consult } from '../../engine/oracles/person/consult.js';
import { allWords, modelAccepts } from './automata.js';

export const fact = (text: string, accepted: boolean, origin = 'membership') => ({
  word: [...text],
  accepted,
  origin,
  time: 0,
});

/** Plays a person who answers one word at a time, and gives shortest counterexamples until none is left. */
export async function teach(
  accepts: (text: string) => boolean,
  { facts = [], rules = [], alphabet = ['a', 'b'] } = {},
) {
  const testimony = { alphabet, facts: [...facts], rules, approved: undefined };
  const asked: string[] = [];
  for (;;) {
    const outcome = await consult(testimony);
    if (outcome.status === 'stopped') throw outcome.error;
    if (outcome.status === 'done')
      return { ...outcome.result, nfa: fromModel(outcome.result.model), testimony, asked };
    const { question } = outcome;
    const isWrong = (word) => modelAccepts(question.hypothesis, word) !== accepts(word.join(''));
    const text = (question.words?.[0] ?? allWords(alphabet, 8).find(isWrong))?.join('');
    if (question.kind === 'membership') asked.push(text);
    if (text === undefined) testimony.approved = question.hypothesis;
    else testimony.facts.push(fact(text, accepts(text)));
  }
}
