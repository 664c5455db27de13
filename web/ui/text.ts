import { counted } from '../../automata/figures.js';
import { withControlNames } from './control-names.js';

const LOCALE = 'en';

export function showNumber(value: number): string {
  return value.toLocaleString(LOCALE);
}

/** "1 state", "1,200 states". */
export function count(amount: number, noun: string): string {
  return counted(amount, noun);
}

/** Messages are written to follow "error:", so they start in lower case and have no full stop. */
export function sentence(message: string): string {
  return withControlNames(message)
    .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())
    .replace(/(?<![.?!])$/, '.');
}

export function showTime(time: number | string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
