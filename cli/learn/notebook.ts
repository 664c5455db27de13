import { InputError } from '../../automata/errors.js';
import {
  type Alphabet,
  letterReader,
  parseWord,
  quoteWord,
  type Word,
  wordKey,
} from '../../automata/words/word.js';
import { type Fact, type Origin, standingFacts } from '../../engine/answers/fact.js';
import type { Guess, Testimony } from '../../engine/oracles/person/testimony.js';
import { type Aside, asideToUndo, isEarly } from '../../teachers/human/asides.js';
import { describeRule, type Rule, RuleBook } from '../../teachers/human/rules.js';
import type { Journal, Remarks } from './journal.js';

/** What the person at the terminal has said. With a journal, each change is on the disk before it counts. */
export class Notebook {
  /** Grows with each change. */
  version = 0;
  readonly #facts: Fact[];
  #remarks: Remarks;

  constructor(
    readonly alphabet: Alphabet,
    private readonly journal: Journal | undefined,
    private readonly within?: string,
  ) {
    this.#facts = [...(journal?.facts ?? [])];
    this.#remarks = journal?.remarks ?? {};
  }

  get testimony(): Testimony {
    return {
      alphabet: this.alphabet,
      within: this.within,
      facts: this.#facts,
      rules: this.rules,
      approved: this.#remarks.approved,
      asides: this.#asides,
    };
  }

  get answers(): Fact[] {
    return [...standingFacts(this.#facts).values()];
  }

  get rules(): readonly Rule[] {
    return this.#remarks.rules ?? [];
  }

  get #asides(): readonly Aside[] {
    return this.#remarks.asides ?? [];
  }

  /** Throws an `InputError` on a symbol outside the alphabet. */
  read(text: string): Word {
    const word = parseWord(text, this.alphabet);
    letterReader(this.alphabet)(word);
    return word;
  }

  /** What the person has already said of the word, directly or by a rule, in a sentence. */
  earlierAnswer(word: Word): { accepted: boolean; reminder: string } | undefined {
    const fact = standingFacts(this.#facts).get(wordKey(word));
    if (fact) {
      const reminder = `You said that ${quoteWord(word, this.alphabet)} is ${fact.accepted ? 'accepted' : 'rejected'}.`;
      return { accepted: fact.accepted, reminder };
    }
    const rule = new RuleBook(this.alphabet, this.rules).ruleFor(letterReader(this.alphabet)(word));
    return (
      rule && { accepted: rule.accepted, reminder: `Your rule says: ${describeRule(rule, this.alphabet)}.` }
    );
  }

  answer(word: Word, accepted: boolean, origin: Origin): Promise<void> {
    return this.#write([{ word, accepted, origin, time: Date.now() }]);
  }

  /** Adds the facts about words that have never had an answer. */
  adopt(facts: readonly Fact[]): Promise<void> {
    const answered = new Set(this.#facts.map(({ word }) => wordKey(word)));
    return this.#write(facts.filter(({ word }) => !answered.has(wordKey(word))));
  }

  addAside(aside: Aside): Promise<void> {
    return this.#remark({ asides: [...this.#asides, aside] });
  }

  /** Withdraws the latest answer, skip or change, and gives it. */
  async undo(): Promise<Fact | Aside | undefined> {
    const standing = new Set(this.answers);
    const latest = this.#facts.findLast((fact) => standing.has(fact));
    const aside = asideToUndo(this.#asides, latest?.time);
    if (aside) {
      await this.#remark({ asides: this.#asides.filter((each) => each !== aside) });
      return aside;
    }
    if (latest) await this.answer(latest.word, latest.accepted, 'disputed');
    return latest;
  }

  /** Throws an `InputError` if the rule is malformed, or disagrees with another rule or with an answer. */
  async setRules(rules: readonly Rule[]): Promise<void> {
    const book = new RuleBook(this.alphabet, rules);
    const toLetters = letterReader(this.alphabet);
    for (const { word, accepted } of this.answers) {
      const rule = book.ruleFor(toLetters(word));
      if (rule?.accepted !== !accepted || this.rules.includes(rule)) continue;
      throw new InputError(`this rule disagrees with your answer for ${quoteWord(word, this.alphabet)}`);
    }
    await this.#remark({ rules });
  }

  approve({ hypothesis: approved, assumed }: Guess): Promise<void> {
    const asides = [
      ...this.#asides.filter((aside) => !isEarly(aside)),
      ...(assumed ? [{ kind: 'early', time: Date.now() } as const] : []),
    ];
    return this.#remark({ approved, asides: asides.length > 0 ? asides : undefined });
  }

  async #write(facts: readonly Fact[]): Promise<void> {
    for (const fact of facts) this.journal?.record(fact);
    await this.journal?.flush();
    for (const fact of facts) this.#facts.push(fact);
    this.version++;
  }

  async #remark(remarks: Remarks): Promise<void> {
    await this.journal?.remark(remarks);
    this.#remarks = { ...this.#remarks, ...remarks };
    this.version++;
  }
}
