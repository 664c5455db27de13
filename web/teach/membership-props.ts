import type { Word } from '../../automata/words/word.js';
import type { Lesson } from './lesson.js';

export interface MembershipProps {
  lesson: Lesson;
  words: readonly Word[];
  guessWithin?: number | undefined;
}
