import type { Letters } from '../../automata/words/word.js';
import type { Teacher } from '../../teachers/teacher.js';

const MOST = { considered: 500, shortest: 4, told: 32 };

/** Tells a teacher a few of the words that should be accepted, by which it notices that a credential has expired. */
export function expectAccepted(teacher: Teacher, candidates: () => Iterable<Letters>): void {
  if (!teacher.expectAccepted) return;
  const words: Letters[] = [];
  for (const word of candidates()) if (words.push(word) === MOST.considered) break;
  words.sort((left, right) => left.length - right.length);
  // Each step of a service may need its own permission, so every symbol should be in some word.
  const used = new Set<number>();
  const telling = words.filter((word, rank) => {
    const before = used.size;
    for (const letter of teacher.outputs === 'mealy' ? word.slice(-1) : word) used.add(letter);
    return rank < MOST.shortest || used.size > before;
  });
  teacher.expectAccepted(telling.slice(0, MOST.told));
}
