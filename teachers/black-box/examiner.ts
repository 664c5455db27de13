import type { Word } from '../../automata/words/word.js';
import type { Outputs } from '../replies/outputs.js';
import { type Answer, stepsOf } from '../teacher.js';
import type { Doubt } from './doubt.js';
import { Fault } from './fault.js';
import type { Witnesses } from './witnesses.js';

/** How often a doubtful answer must come. Once one has gone away by itself, chance could bring it twice. */
const SIGHTINGS = { denied: 2, crashed: 3, whenFlaky: 8 };

/** Gives a doubt's answer if it is believed, a fault if it counts as one, or nothing to have the word asked again. */
export type Examine = (doubt: Doubt) => Promise<Fault | readonly Answer[] | undefined>;

/** Decides when a doubtful answer is the system's own: it comes, a witness succeeds, and it comes again. */
export class Examiner {
  #isFlaky = false;

  constructor(
    private readonly witnesses: Witnesses,
    private readonly outputs: Outputs | undefined,
  ) {}

  noteAnswer(word: Word, answer: Answer): void {
    if (typeof answer !== 'object') {
      if (this.#isSuccess(answer)) this.witnesses.noteSuccess(word);
    } else if (this.outputs) {
      for (const [step, output] of answer.entries())
        if (this.#isSuccess(output)) this.witnesses.noteSuccess(word.slice(0, step + 1));
    }
  }

  noteDoubtGone(): void {
    this.#isFlaky = true;
  }

  /** Judges the doubts about one word. `ask` puts another word afresh, and takes any reply at its word. */
  ofOneWord(ask: (word: Word) => Promise<Answer>): Examine {
    const sightings = new Map<string, { answer: Answer; count: number }>();
    const succeeds = async (word: Word): Promise<boolean> => this.#isSuccess(await ask(word));
    return async (doubt) => {
      const { answer, suspicion, message } = doubt;
      const key = JSON.stringify(doubt.gist);
      const count = (sightings.get(key)?.count ?? 0) + 1;
      if (count === 1 && !(await this.witnesses.vouch(suspicion, succeeds))) {
        sightings.clear();
        return new Fault(`${message}, ${this.#objectionTo(doubt)}`);
      }
      sightings.set(key, { answer, count });
      if (sightings.size > 1) this.noteDoubtGone();
      if (sightings.size > 2 && count === 1) {
        const outputs = [...sightings.values()].flatMap((seen) => stepsOf(seen.answer).map(String));
        const part = this.outputs?.mostVaried(outputs);
        return new Fault(`${message}, and never twice alike${part ? `. Leave ${part} out of "output"` : ''}`);
      }
      if (count < SIGHTINGS[this.#isFlaky ? 'whenFlaky' : suspicion.kind]) return undefined;
      doubt.onBelieved?.();
      return [answer];
    };
  }

  #objectionTo({ suspicion }: Doubt): string {
    if (suspicion.kind === 'crashed') return 'and a word that succeeded before now fails too';
    const listing = this.outputs ? '' : ' If this status is an answer, list it under reject';
    return this.witnesses.areKnown
      ? `and a word known to be accepted no longer is. Has a credential expired?${listing}`
      : `and no word is known to be accepted (see --example). Is a credential missing or expired?${listing}`;
  }

  #isSuccess(answer: Answer): boolean {
    if (typeof answer === 'boolean') return answer;
    return this.outputs?.isSuccess(typeof answer === 'string' ? answer : answer[answer.length - 1]) ?? false;
  }
}
