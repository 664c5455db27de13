import { toWord } from '../../automata/words/word.js';
import { InconsistentTeacherError } from '../teacher-error.js';
import type { Answer, Teacher } from '../teacher.js';

interface Ballot {
  /** The word's place in the batch. */
  readonly index: number;
  yes: number;
  no: number;
}

/**
 * Asks each word until one side has `repeat` votes, and two more for every vote against it. A plain majority
 * would not do: with 1% noise, three votes in five are wrong once in 100,000 words, and a run may ask that many.
 */
export function withVoting(teacher: Teacher, repeat = 1): Teacher {
  if (repeat === 1) return teacher;
  const votesWanted = ({ yes, no }: Ballot): number => repeat + 2 * Math.min(yes, no) - Math.max(yes, no);
  const isHopeless = ({ yes, no }: Ballot): boolean => Math.min(yes, no) > 2 * repeat + 2;
  return {
    ...teacher,
    async ask(words, receive, signal) {
      let open = words.map((_, index): Ballot => ({ index, yes: 0, no: 0 }));
      while (open.length > 0) {
        // No ballot can be decided before the last of these votes, so each is received once.
        const votes = open.flatMap((ballot) => Array<Ballot>(votesWanted(ballot)).fill(ballot));
        const count = (vote: number, accepted: Answer): void => {
          const ballot = votes[vote];
          ballot[accepted ? 'yes' : 'no']++;
          if (votesWanted(ballot) === 0) receive(ballot.index, ballot.yes > ballot.no);
        };
        const questions = votes.map(({ index }) => words[index]);
        await teacher.ask(questions, count, signal);

        open = open.filter((ballot) => votesWanted(ballot) > 0);
        const split = open.find(isHopeless);
        if (split) {
          throw new InconsistentTeacherError(
            toWord(words[split.index], teacher.alphabet),
            teacher.alphabet,
            split,
          );
        }
      }
    },
  };
}
