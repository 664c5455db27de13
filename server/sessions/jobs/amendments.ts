import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../../automata/errors.js';
import { fromModel } from '../../../formats/model-json.js';
import { type Alphabet, letterReader, quoteWord, type Word, wordKey } from '../../../automata/words/word.js';
import type { Answer, Origin } from '../../../engine/answers/fact.js';
import { describeRule, RuleBook } from '../../../teachers/human/rules.js';
import { Refusal } from '../../problem.js';
import type { Conflict, Question, Rule, RuleBody, VerdictBody } from '../../schemas/answers.js';
import type { SignedFact } from '../../storage/fact-log.js';
import type { Opinions } from '../files.js';
import type { AnswerBook } from './answer-book.js';

const MAX_RULES = 100;
const MAX_CONFLICTS = 100;

/** Checks what one person says against all that was said before, and gathers the changes that follow. */
export class Amendments {
  readonly facts: SignedFact[] = [];
  readonly #toLetters: (word: Word) => number[];
  readonly #ruleBook: RuleBook<Rule>;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly book: AnswerBook,
    readonly opinions: Opinions,
    private readonly by?: string,
  ) {
    this.#toLetters = letterReader(alphabet);
    this.#ruleBook = new RuleBook(alphabet, opinions.rules);
  }

  /** All or nothing: one contradiction refuses the whole batch. */
  answer(answers: readonly Answer[], origin: Origin): void {
    this.#checkBatch(answers);
    const conflicts = answers.flatMap((answer) => this.#conflictWith(answer) ?? []);
    if (conflicts.length > 0) throw this.#contradiction(conflicts);
    for (const answer of answers) if (!this.book.find(answer.word)) this.#add(answer, origin);
  }

  correct(answers: readonly Answer[]): void {
    this.#checkBatch(answers);
    for (const answer of answers) {
      if (this.book.find(answer.word)?.accepted !== answer.accepted) this.#add(answer, 'correction');
    }
    this.#settle(answers.map(({ word }) => word));
  }

  withdraw(words: readonly Word[]): void {
    words.forEach((word, index) => {
      atField(`/words/${index}`, () => this.#toLetters(word));
      const fact = this.book.find(word);
      if (fact) this.#add(fact, 'disputed');
    });
    this.#settle(words);
  }

  /** Takes back the latest answer. If that was a correction, what it corrected holds again. */
  undo(): void {
    const own = this.book.all().filter(({ by }) => this.by === undefined || by === this.by);
    const latest = own.sort((a, b) => a.time - b.time).at(-1);
    if (!latest) throw new Refusal(409, 'there is no answer to undo');
    this.withdraw([latest.word]);
    const earlier = this.book.replacedBy(latest);
    if (earlier) this.#append(earlier);
  }

  judge({ round, approve, counterexample, hypothesis }: VerdictBody, question: Question): void {
    if (!approve === !counterexample)
      throw new InputError('a verdict needs either approve or counterexample');
    const isOpen = question.kind === 'equivalence' && question.round === round;
    if (!isOpen || (hypothesis && !isDeepStrictEqual(hypothesis, question.hypothesis))) {
      const now =
        question.kind === 'equivalence' ? `another hypothesis, in round ${question.round},` : 'no hypothesis';
      throw new Refusal(409, `this verdict on round ${round} is stale: ${now} is waiting for one`, {
        code: 'stale-round',
      });
    }
    if (!counterexample) {
      this.opinions.approved = question.hypothesis;
      return;
    }
    const letters = atField('/counterexample', () => this.#toLetters(counterexample));
    this.answer(
      [{ word: counterexample, accepted: !fromModel(question.hypothesis).accepts(letters) }],
      'counterexample',
    );
  }

  /** A rule may not contradict an answer. An exception to it can be made afterwards, by a correction. */
  addRule(body: RuleBody): Rule {
    const { rules } = this.opinions;
    const same = rules.find((rule) => isDeepStrictEqual(rule, { ...body, id: rule.id }));
    if (same) return same;
    if (rules.length >= MAX_RULES) throw new InputError(`a session has at most ${MAX_RULES} rules`);
    const rule = { id: randomBytes(4).toString('hex'), ...body };
    this.#ruleBook.add(rule);
    const broken = this.book
      .all()
      .filter(
        ({ word, accepted }) =>
          accepted !== rule.accepted && this.#ruleBook.ruleFor(this.#toLetters(word)) === rule,
      );
    if (broken.length > 0) throw this.#contradiction(broken);
    rules.push(rule);
    return rule;
  }

  withdrawRule(id: string): void {
    const { opinions } = this;
    if (!opinions.rules.some((rule) => rule.id === id)) throw new Refusal(404, `there is no rule ${id}`);
    opinions.rules = opinions.rules.filter((rule) => rule.id !== id);
  }

  #checkBatch(answers: readonly Answer[]): void {
    const said = new Map<string, boolean>();
    answers.forEach(({ word, accepted }, index) => {
      atField(`/answers/${index}/word`, () => this.#toLetters(word));
      if (said.get(wordKey(word)) === !accepted) {
        throw new Refusal(
          409,
          `${quoteWord(word, this.alphabet)} is given both as accepted and as rejected`,
          {
            code: 'contradiction',
            field: `/answers/${index}`,
          },
        );
      }
      said.set(wordKey(word), accepted);
    });
  }

  #conflictWith({ word, accepted }: Answer): Conflict | undefined {
    const fact = this.book.find(word);
    if (fact) return fact.accepted === accepted ? undefined : fact;
    const rule = this.#ruleBook.ruleFor(this.#toLetters(word));
    return rule?.accepted === !accepted ? { word, accepted: rule.accepted, rule } : undefined;
  }

  #contradiction(conflicts: Conflict[]): Refusal {
    const [{ word, accepted, rule, by }] = conflicts;
    const source = rule
      ? `the rule "${describeRule(rule, this.alphabet)}"`
      : `an earlier answer${by ? ` by ${by}` : ''}`;
    const more = conflicts.length > 1 ? `, and ${conflicts.length - 1} more words conflict` : '';
    return new Refusal(
      409,
      `this contradicts ${source}: ${quoteWord(word, this.alphabet)} is ${accepted ? 'accepted' : 'rejected'}${more}`,
      { code: 'contradiction', conflicts: conflicts.slice(0, MAX_CONFLICTS) },
    );
  }

  #settle(words: readonly Word[]): void {
    const settled = new Set(words.map(wordKey));
    this.opinions.disagreements = this.opinions.disagreements.filter(
      ({ word }) => !settled.has(wordKey(word)),
    );
  }

  #add({ word, accepted }: Answer, origin: Origin): void {
    this.#append({ word, accepted, origin, time: Date.now(), by: this.by });
  }

  #append(fact: SignedFact): void {
    this.facts.push(fact);
    this.book.add(fact);
  }
}
