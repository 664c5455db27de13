import { toWord } from '../../automata/words/word.js';
import { InconsistentTeacherError } from '../teacher-error.js';
import { type Answer, stepsOf, type Teacher } from '../teacher.js';

/** The votes on one answer, or on one step of a Mealy machine's. */
class Tally {
  readonly #votes = new Map<boolean | string, number>();
  #total = 0;

  add(choice: boolean | string): void {
    this.#votes.set(choice, (this.#votes.get(choice) ?? 0) + 1);
    this.#total++;
  }

  /** The choices with their votes, the leader first. */
  get ranking(): [choice: boolean | string, votes: number][] {
    return [...this.#votes].sort((a, b) => b[1] - a[1]);
  }

  get lead(): number {
    return Math.max(...this.#votes.values());
  }

  get against(): number {
    return this.#total - this.lead;
  }
}

interface Ballot {
  /** The word's place in the batch. */
  readonly index: number;
  /** Steps are counted apart, since a long word would seldom get the same noise twice. */
  readonly tallies: Tally[];
  /** The fewest further votes that could decide it. */
  wanted: number;
}

/**
 * Asks each word until one answer has `repeat` votes, and two more for every vote against it. A plain majority
 * would not do: with 1% noise, three votes in five are wrong once in 100,000 words, and a run may ask that many.
 */
export function withVoting(teacher: Teacher, repeat = 1): Teacher {
  if (repeat === 1) return teacher;
  const answerOf = (steps: readonly (boolean | string)[]): Answer =>
    teacher.outputs === 'mealy' ? steps.map(String) : steps[0];
  const leaders = (tallies: readonly Tally[]): (boolean | string)[] =>
    tallies.map(({ ranking }) => ranking[0][0]);
  const votesWanted = ({ lead, against }: Tally): number => repeat + 2 * against - lead;
  const isHopeless = (tally: Tally): boolean => votesWanted(tally) > 0 && tally.against > 2 * repeat + 2;

  return {
    ...teacher,
    async ask(words, receive, signal) {
      let open = words.map((_, index): Ballot => ({ index, tallies: [], wanted: repeat }));
      while (open.length > 0) {
        // No ballot can be decided before the last of these votes, so each is received once.
        const votes = open.flatMap((ballot) => Array<Ballot>(ballot.wanted).fill(ballot));
        const count = (vote: number, answer: Answer): void => {
          const ballot = votes[vote];
          const { index, tallies } = ballot;
          stepsOf(answer).forEach((choice, step) => (tallies[step] ??= new Tally()).add(choice));
          ballot.wanted = Math.max(ballot.wanted - 1, ...tallies.map(votesWanted));
          if (ballot.wanted === 0) receive(index, answerOf(leaders(tallies)));
        };
        const questions = votes.map(({ index }) => words[index]);
        await teacher.ask(questions, count, signal);

        open = open.filter(({ wanted }) => wanted > 0);
        for (const { index, tallies } of open) {
          const step = tallies.findIndex(isHopeless);
          if (step < 0) continue;
          const [first, second] = tallies[step].ranking;
          throw new InconsistentTeacherError(
            toWord(words[index], teacher.alphabet),
            teacher.alphabet,
            [answerOf(leaders(tallies)), answerOf(leaders(tallies).with(step, second[0]))],
            { votes: [first[1], second[1]] },
          );
        }
      }
    },
  };
}
