import { InputError } from '../../automata/errors.js';
import { excerpt } from '../common/source-text.js';
import type { Notify, ReadOptions } from '../options.js';
import type { Drawing, DrawnState } from './drawing.js';

export function initialStates(drawing: Drawing, notify: Notify, options: ReadOptions): number[] {
  const initial = markedOrNamed('initial', drawing, notify, options);
  if (initial.length > 0) return initial;
  if (drawing.states.length === 0) throw new InputError('the file has no states');
  throw new InputError(
    'no start state is marked, so this is not a complete automaton; ' +
      `name one with --initial, such as --initial ${excerpt(drawing.states[0].name || drawing.states[0].id)}`,
  );
}

export function acceptingStates(drawing: Drawing, notify: Notify, options: ReadOptions): number[] {
  if (drawing.kind !== 'acceptor') return drawing.states.map((_, state) => state);
  const accepting = markedOrNamed('accepting', drawing, notify, options);
  if (accepting.length === 0 && !drawing.legend) {
    notify(
      'no state is marked as accepting, so the language is empty; ' +
        'use --accepting all for every path, or --accepting STATE',
    );
  }
  return accepting;
}

/** The option fills a gap and never overrides, so that it can be given for one of two files. */
function markedOrNamed(
  role: 'initial' | 'accepting',
  { states }: Drawing,
  notify: Notify,
  options: ReadOptions,
): number[] {
  const where = (test: (state: DrawnState) => boolean): number[] =>
    states.flatMap((state, i) => (test(state) ? [i] : []));
  const marked = where((state) => state[role]);
  const names = options[role] ?? [];
  if (marked.length > 0) {
    if (names.length > 0) notify(`the file marks its own ${role} states, so --${role} is not used`);
    return marked;
  }
  const find = (name: string): number[] | undefined =>
    [
      where((state) => state.id === name),
      where((state) => state.name === name),
      where(() => name === 'all'),
    ].find((found) => found.length > 0);
  return [...new Set(names)].flatMap((name) => {
    const found = find(name);
    if (found) return found;
    const some = states.slice(0, 8).map(({ id }) => excerpt(id));
    throw new InputError(
      `--${role}: there is no state ${excerpt(name)}; the states include ${some.join(', ')}`,
    );
  });
}
