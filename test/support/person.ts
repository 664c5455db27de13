import { fromModel } from '../../formats/model-json.js';
import { TEXT } from '../../automata/words/word.js';
import { teachFormat } from '../../bench/person/scripted-person.js';
import { consult, factsFromExamples } from '../../engine/oracles/person/consult.js';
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
  { facts = [], rules = [], asides = [], alphabet = ['a', 'b'] } = {},
) {
  const testimony = { alphabet, facts: [...facts], rules, asides, approved: undefined };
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

/** A session of text, held in memory. `turn` consults, and the other methods add to the testimony. */
export function textLesson(examples: string[], entries = {}) {
  const facts = factsFromExamples({ examples }, TEXT);
  const testimony = { alphabet: TEXT, facts, asides: [], rules: [], approved: undefined, ...entries };
  const turn = async (options = {}) => {
    const outcome = await consult({ ...testimony, ...options });
    if (outcome.status === 'stopped') throw outcome.error;
    return outcome.status === 'done' ? { kind: 'none', ...outcome.result } : outcome.question;
  };
  const say = (word, accepted: boolean, origin = 'membership') => {
    facts.push({ word: [...word], accepted, origin, time: Date.now() });
    return turn();
  };
  const approve = (hypothesis, assumed = true) => {
    testimony.approved = hypothesis;
    if (assumed) testimony.asides.push({ kind: 'early', time: Date.now() });
    return turn();
  };
  /** Has the scripted person of the benchmark teach the pattern. */
  const teachAll = async (pattern: RegExp) =>
    teachFormat(
      { pattern: pattern.source },
      {
        first: await turn(),
        answer: say,
        refute: (_, word, accepted) => say(word, accepted, 'counterexample'),
        approve: (_, hypothesis) => approve(hypothesis),
      },
    );
  return { testimony, turn, say, approve, teachAll };
}

/** Runs text on a model by reading its classes with the native `RegExp`. */
export function acceptsText(model, text: string): boolean {
  const symbolOf = (character: string) =>
    model.alphabet.find((symbol) =>
      model.classes?.[symbol] ? new RegExp(model.classes[symbol], 'u').test(character) : symbol === character,
    );
  return modelAccepts(model, [...text].map(symbolOf));
}
