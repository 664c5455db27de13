import { Store } from '../ui/store.js';

const NAME_KEY = 'residua.name';
const MAX_NAME_LENGTH = 60;

/** Each browser tab is a person of its own, so that Undo takes back only what was answered there. */
export const myName = new Store('');

export function rename(name: string): void {
  myName.value =
    name.trim().slice(0, MAX_NAME_LENGTH) || `Visitor ${1000 + Math.floor(Math.random() * 9000)}`;
  sessionStorage.setItem(NAME_KEY, myName.value);
}

rename(sessionStorage.getItem(NAME_KEY) ?? '');

export function isMe(by: string | undefined): boolean {
  return by === myName.value;
}

export function personName(by: string | undefined): string {
  return isMe(by) ? 'you' : (by ?? 'someone');
}
