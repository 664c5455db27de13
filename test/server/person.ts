import { allWords, modelAccepts } from '../support/automata.js';

export const secondLastIsA = (word: readonly string[]) => word.at(-2) === 'a';

export const HUMAN = { teacher: { type: 'human' }, alphabet: ['a', 'b'] };

export const answer = (text: string, accepted: boolean) => ({ word: [...text], accepted });

/** The shortest word on which a model over a and b is wrong, by brute force. */
export const mistakeOf = (model, truth) =>
  allWords(['a', 'b'], 8).find((word) => modelAccepts(model, word) !== truth(word));

/** Answers over HTTP, one word at a time, until `until` holds of the question. Gives the words asked. */
export async function teach(
  api,
  id: string,
  truth = secondLastIsA,
  until = (question) => question.kind === 'none',
) {
  const path = `/api/sessions/${id}`;
  const asked: string[] = [];
  for (;;) {
    const { body: question } = await api.get(`${path}/questions`).expect(200);
    if (until(question)) return { asked, question };
    if (question.kind === 'membership') {
      const [word] = question.words;
      asked.push(word.join(''));
      await api
        .post(`${path}/answers`)
        .send({ answers: [{ word, accepted: truth(word) }] })
        .expect(200);
    } else {
      const counterexample = mistakeOf(question.hypothesis, truth);
      const verdict = counterexample ? { counterexample } : { approve: true };
      await api
        .post(`${path}/verdict`)
        .send({ round: question.round, ...verdict })
        .expect(200);
    }
  }
}

export const isEquivalence = (question) => question.kind === 'equivalence';
