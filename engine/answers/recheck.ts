import { letterReader, quoteWord } from '../../automata/words/word.js';
import { quoteOutput, TeacherError } from '../../teachers/teacher-error.js';
import { type Answer, firstUnequalStep, stepsOf, type Teacher } from '../../teachers/teacher.js';
import { answerIn, type Fact } from './fact.js';

const RECHECKED = 32;

/** Running again would not help. */
export class ChangedSystemError extends TeacherError {}

/**
 * Asks a few stored words again before a resumed run believes the rest, and throws if an answer has changed.
 * Nothing is withdrawn: word by word, that would let another system's answers through in the end.
 */
export async function recheck(facts: readonly Fact[], teacher: Teacher, signal?: AbortSignal): Promise<void> {
  const sample = sampleOf(facts);
  if (sample.length === 0) return;
  const toLetters = letterReader(teacher.alphabet);
  const answers: Answer[] = [];
  const words = sample.map(({ word }) => toLetters(word));
  await teacher.ask(words, (index, answer) => (answers[index] = answer), signal);
  const changes = sample.flatMap((fact, index) => changeIn(fact, answers[index], teacher) ?? []);
  if (changes.length === 0) return;
  throw new ChangedSystemError(
    `this is not the system that gave the stored answers: ${changes[0]} ` +
      `(${changes.length} of ${sample.length} words asked again have changed). The stored answers are kept. ` +
      'Restore the system to go on, or learn it anew, in another --data folder or session',
  );
}

function changeIn(fact: Fact, now: Answer, { alphabet }: Teacher): string | undefined {
  const [before, after] = [stepsOf(answerIn(fact)), stepsOf(now)];
  const step = firstUnequalStep(answerIn(fact), now);
  if (step === -1) return undefined;
  const word = quoteWord(typeof now === 'object' ? fact.word.slice(0, step + 1) : fact.word, alphabet);
  if (typeof now === 'boolean') {
    return now ? `${word} was rejected, and is now accepted` : `${word} was accepted, and is now rejected`;
  }
  return `${word} gave ${quoteOutput(before[step])}, and now gives ${quoteOutput(after[step])}`;
}

/** As many of each outcome as there is room for. */
function sampleOf(facts: readonly Fact[]): Fact[] {
  const disputed = facts.filter(({ origin }) => origin === 'disputed');
  const isInDoubt = ({ word, output }: Fact): boolean =>
    disputed.some(
      (other) =>
        (typeof output === 'object' || other.word.length === word.length) &&
        other.word.every((symbol, at) => symbol === word[at]),
    );
  const byOutcome = new Map<Answer | undefined, Fact[]>();
  for (const fact of facts) {
    if (isInDoubt(fact)) continue;
    const outcome = stepsOf(answerIn(fact)).at(-1);
    const alike = byOutcome.get(outcome);
    if (alike) alike.push(fact);
    else byOutcome.set(outcome, [fact]);
  }
  const sample: Fact[] = [];
  const groups = [...byOutcome.values()].sort((left, right) => left.length - right.length);
  groups.forEach((alike, done) => {
    const share = Math.floor((RECHECKED - sample.length) / (groups.length - done));
    // Examples and counterexamples lie at the edges of the language, where two systems differ most.
    const atEdge = ({ origin }: Fact): boolean => origin === 'example' || origin === 'counterexample';
    const telling = spread(alike.filter(atEdge), Math.ceil(share / 2));
    sample.push(
      ...telling,
      ...spread(
        alike.filter((fact) => !telling.includes(fact)),
        share - telling.length,
      ),
    );
  });
  return sample.sort((left, right) => left.word.length - right.word.length);
}

/** Evenly from the first to the last. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  const gap = (items.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => items[Math.round(index * gap)]);
}
