import { LimitError } from '../../automata/errors.js';
import { type Letters, toWord } from '../../automata/words/word.js';
import { InconsistentTeacherError } from '../../teachers/teacher-error.js';
import { type Answer, stepsOf, type Teacher } from '../../teachers/teacher.js';
import { type Split, splitOf } from '../regression/split.js';
import { blame, type Pair } from './pair.js';

/** Puts every word to both systems, once, and keeps those that they answer differently. */
export class Duel {
  readonly splits: Split[] = [];
  /** Words past this many are refused with a `LimitError`. */
  budget = Infinity;
  readonly #answers = new Map<string, Pair<Answer>>();

  constructor(
    private readonly teachers: Pair<Teacher>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** How many distinct words were asked. */
  get size(): number {
    return this.#answers.size;
  }

  get anyAccepted(): boolean {
    for (const pair of this.#answers.values()) if (pair.some((answer) => answer !== false)) return true;
    return false;
  }

  /** One system as a teacher of its own. Whatever it is asked, the other is asked too. */
  side(side: number): Teacher {
    const ask: Teacher['ask'] = async (words, receive) => {
      (await this.#answersTo(words)).forEach((pair, index) => receive(index, pair[side]));
    };
    return { ...this.teachers[side], ask };
  }

  async ask(words: readonly Letters[]): Promise<(Split | undefined)[]> {
    return (await this.#answersTo(words)).map((pair, index) => splitOf(words[index], pair));
  }

  async bothAccept(words: readonly Letters[]): Promise<boolean[]> {
    return (await this.#answersTo(words)).map((pair) => pair.every((answer) => answer === true));
  }

  /** Asks both again, and throws if one changes its mind. */
  async confirm(splits: readonly Split[]): Promise<void> {
    (await this.#askBoth(splits.map(({ word }) => word))).forEach((pair, index) => {
      const { word, left, right } = splits[index];
      [left, right].forEach((earlier, side) => {
        const now = stepsOf(pair[side]).at(-1) ?? earlier;
        if (now === earlier) return;
        const { alphabet } = this.teachers[side];
        throw blame(side, new InconsistentTeacherError(toWord(word, alphabet), alphabet, [earlier, now]));
      });
    });
  }

  async #answersTo(words: readonly Letters[]): Promise<Pair<Answer>[]> {
    const keys = words.map((word) => word.join());
    const open = [...new Map(keys.map((key, index) => [key, words[index]]))].filter(
      ([key]) => !this.#answers.has(key),
    );
    const affordable = open.slice(0, Math.max(0, this.budget - this.size));
    (await this.#askBoth(affordable.map(([, word]) => word))).forEach((pair, index) => {
      const [key, word] = affordable[index];
      this.#answers.set(key, pair);
      const split = splitOf(word, pair);
      if (split) this.splits.push(split);
    });
    if (affordable.length < open.length) throw new LimitError('the budget of words is spent (--max-queries)');
    return keys.map((key) => this.#answers.get(key) as Pair<Answer>);
  }

  /** In turn, as two descriptions may well lead to one stateful system. */
  async #askBoth(words: readonly Letters[]): Promise<Pair<Answer>[]> {
    const answers: Answer[][] = [[], []];
    if (words.length === 0) return [];
    for (const [side, teacher] of this.teachers.entries()) {
      await teacher
        .ask(words, (index, answer) => (answers[side][index] = answer), this.signal)
        .catch((error: unknown) => {
          throw blame(side, error);
        });
    }
    return words.map((_, index) => [answers[0][index], answers[1][index]]);
  }
}
