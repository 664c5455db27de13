import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { atField, InputError } from '../../../automata/errors.js';
import { fromModel } from '../../../formats/model-json.js';
import {
  type Alphabet,
  charactersOf,
  letterReader,
  quoteWord,
  TEXT,
  type Word,
  wordKey,
} from '../../../automata/words/word.js';
import type { Answer, Origin } from '../../../engine/answers/fact.js';
import { textAcceptor } from '../../../formats/text/acceptor.js';
import { wellFormed } from '../../../formats/text/classes.js';
import { type Aside, asideToUndo, isEarly } from '../../../teachers/human/asides.js';
import { describeRule, RuleBook } from '../../../teachers/human/rules.js';
import { Refusal } from '../../problem.js';
import type {
  Conflict,
  Question,
  Rule,
  RuleBody,
  SituationBody,
  VerdictBody,
} from '../../schemas/answers.js';
import type { SignedFact } from '../../storage/fact-log.js';
import type { Opinions } from '../files.js';
import type { AnswerBook } from './answer-book.js';

const MAX_RULES = 100;
const MAX_CONFLICTS = 100;
const MAX_ASIDES = 2000;

/** Checks what one person says against all that was said before, and gathers the changes that follow. */
export class Amendments {
  readonly facts: SignedFact[] = [];
  readonly #toLetters: (word: Word) => number[];
  readonly #ruleBook: RuleBook<Rule>;
  /** One for all of the act, by which its parts are undone together. */
  readonly #time = Date.now();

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
  answer(given: readonly Answer[], origin: Origin): void {
    const answers = this.#readBatch(given);
    const conflicts = answers.flatMap((answer) => this.#conflictWith(answer) ?? []);
    if (conflicts.length > 0) throw this.#contradiction(conflicts);
    for (const answer of answers) if (!this.book.find(answer.word)) this.#add(answer, origin);
    this.#unskip(answers.map(({ word }) => word));
  }

  correct(given: readonly Answer[]): void {
    const answers = this.#readBatch(given);
    for (const answer of answers) {
      if (this.book.find(answer.word)?.accepted !== answer.accepted) this.#add(answer, 'correction');
    }
    const words = answers.map(({ word }) => word);
    this.#settle(words);
    this.#unskip(words);
  }

  /** Also takes back an "I don't know". */
  withdraw(given: readonly Word[]): void {
    const words = given.map((word, index) => this.#read(word, `/words/${index}`));
    for (const word of words) {
      const fact = this.book.find(word);
      if (fact) this.#add(fact, 'disputed');
    }
    this.#settle(words);
    if (this.#unskip(words) || this.facts.length > 0) this.#reopen();
  }

  /** A word that has an answer keeps it. */
  skip(given: readonly Word[]): void {
    const words = new Map(
      given.map((word, index) => this.#read(word, `/words/${index}`)).map((word) => [wordKey(word), word]),
    );
    const open = [...words.values()].filter((word) => !this.book.find(word));
    this.#unskip(open);
    this.#remark(open.map((word) => ({ kind: 'skip', word, ...this.#signature })));
  }

  /** A step that can follow is an answer only where unfinished runs count. One that cannot is always one. */
  situate({ after: given, next, ends }: SituationBody, prefixClosed: boolean): void {
    const after = this.#read(given, '/after');
    this.#read(next, '/next');
    const steps = this.alphabet.map((step) => ({ word: [...after, step], accepted: next.includes(step) }));
    const end = ends === undefined ? [] : [{ word: after, accepted: ends }];
    this.answer([...steps.filter(({ accepted }) => prefixClosed || !accepted), ...end], 'membership');
    this.#remark([{ kind: 'situation', after, next, ...this.#signature }]);
  }

  /** Notes what a change to a guess implies. Without that, the change is not on offer. */
  change(implied: Answer[] | undefined): void {
    if (!implied)
      throw new Refusal(409, 'this change is stale: the open question does not offer it', {
        code: 'stale-round',
      });
    this.#remark([{ kind: 'change', implied, ...this.#signature }]);
  }

  unapprove(): void {
    delete this.opinions.approved;
    this.#dropAsides(isEarly);
  }

  /** Takes back the latest answer, skip, situation or change. After a correction, what it corrected holds again. */
  undo(): void {
    const isOwn = ({ by }: { by?: string | undefined }): boolean => this.by === undefined || by === this.by;
    const own = this.book.all().filter(isOwn);
    const latest = own.sort((a, b) => a.time - b.time).at(-1);
    const aside = asideToUndo(this.opinions.asides?.filter(isOwn) ?? [], latest?.time);
    if (aside) {
      this.#dropAsides((each) => each === aside);
      if (aside.kind === 'situation')
        this.withdraw(own.filter(({ time }) => time === aside.time).map(({ word }) => word));
      return;
    }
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
      this.unapprove();
      this.opinions.approved = question.hypothesis;
      if (question.assumed) this.#remark([{ kind: 'early', ...this.#signature }]);
      return;
    }
    const word = this.#read(counterexample, '/counterexample');
    this.answer([{ word, accepted: !textAcceptor(fromModel(question.hypothesis))(word) }], 'counterexample');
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
    this.#reopen();
  }

  get #signature(): Pick<Aside, 'by' | 'time'> {
    return { by: this.by, time: this.#time };
  }

  /** An approved guess must not answer for the person a word that they have just reopened. */
  #reopen(): void {
    if (this.opinions.asides?.some(isEarly)) this.unapprove();
  }

  #remark(added: Aside[]): void {
    const asides = [...(this.opinions.asides ?? []), ...added];
    if (asides.filter((aside) => !isEarly(aside)).length > MAX_ASIDES)
      throw new InputError(`a session has at most ${MAX_ASIDES} skipped words, situations and changes`);
    if (asides.length > 0) this.opinions.asides = asides;
  }

  /** Tells whether there were any. */
  #dropAsides(isDropped: (aside: Aside) => boolean): boolean {
    const { asides = [] } = this.opinions;
    const kept = asides.filter((aside) => !isDropped(aside));
    if (kept.length > 0) this.opinions.asides = kept;
    else delete this.opinions.asides;
    return kept.length < asides.length;
  }

  #unskip(words: readonly Word[]): boolean {
    const keys = new Set(this.opinions.asides && words.map(wordKey));
    return this.#dropAsides((aside) => aside.kind === 'skip' && keys.has(wordKey(aside.word)));
  }

  /** Text is stored one character a symbol, however it was sent. */
  #read(word: Word, field: string): Word {
    if (this.alphabet === TEXT) return charactersOf(wellFormed(word.join('')));
    atField(field, () => this.#toLetters(word));
    return word;
  }

  #readBatch(answers: readonly Answer[]): Answer[] {
    const said = new Map<string, boolean>();
    return answers.map(({ word: given, accepted }, index) => {
      const word = this.#read(given, `/answers/${index}/word`);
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
      return { word, accepted };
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
    this.#append({ word, accepted, origin, time: this.#time, by: this.by });
  }

  #append(fact: SignedFact): void {
    this.facts.push(fact);
    this.book.add(fact);
  }
}
