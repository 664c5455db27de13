import { type Alphabet, charactersOf, isCharacter, toAlphabet } from '../../automata/words/word.js';
import type { Example } from '../../engine/settings.js';
import type { TeacherDescription } from '../../teachers/description.js';
import type { Opened } from '../schemas/sessions.js';

const MAX_LENGTH = 60;
const EXAMPLES_SHOWN = 3;
const SHORTEST_RANGE = 4;

/** Guests see a session's name, so it tells nothing of how a system is reached. */
export function defaultName(
  teacher: TeacherDescription,
  opened: Opened,
  examples: readonly Example[] = [],
): string {
  const characters = charactersOf(fullName(teacher, opened, examples));
  return characters.length > MAX_LENGTH
    ? `${characters.slice(0, MAX_LENGTH - 1).join('')}…`
    : characters.join('');
}

function fullName(
  teacher: TeacherDescription,
  { alphabet, text }: Opened,
  examples: readonly Example[],
): string {
  if (teacher.type === 'regex') return `/${teacher.pattern}/${teacher.flags ?? ''}`;
  if (teacher.type === 'named') return teacher.name;
  if (text) {
    const shown = examples.flatMap(acceptedText).slice(0, EXAMPLES_SHOWN);
    return shown.length > 0 ? `Text like ${shown.join(', ')}` : 'A system over text';
  }
  if (teacher.type !== 'human')
    return `${teacher.type === 'automaton' ? 'An automaton' : 'A system'} over ${alphabet.join(' ')}`;
  if ('workflow' in teacher && teacher.workflow) return `A workflow: ${alphabet.join(', ')}`;
  return `Words of ${new Intl.ListFormat('en-GB').format(withRanges(toAlphabet(alphabet)))}`;
}

function acceptedText(example: Example): string[] {
  const { word, accepted } =
    typeof example === 'object' && 'word' in example ? example : { word: example, accepted: true };
  return accepted === false || word.length === 0 ? [] : [[word].flat().join('')];
}

/** The ranges come first. */
function withRanges(alphabet: Alphabet): string[] {
  const runs: string[][] = [];
  const pointOf = (symbol = ''): number => (isCharacter(symbol) ? (symbol.codePointAt(0) ?? NaN) : NaN);
  for (const symbol of alphabet) {
    if (pointOf(runs.at(-1)?.at(-1)) + 1 === pointOf(symbol)) runs[runs.length - 1].push(symbol);
    else runs.push([symbol]);
  }
  const ranges = runs.filter((run) => run.length >= SHORTEST_RANGE);
  return [
    ...ranges.map((run) => `${run[0]}-${run[run.length - 1]}`),
    ...runs.filter((run) => !ranges.includes(run)).flat(),
  ];
}
