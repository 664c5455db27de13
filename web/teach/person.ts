import { Store } from '../ui/store.js';

const NAME_KEY = 'residua.name';
const MAX_NAME_LENGTH = 60;

/** Each browser tab is a person of its own, so that Undo takes back only what was answered there. */
export const myName = new Store('');

/** A name that the person chose is also offered to their later tabs. */
export function rename(name: string): void {
  localStorage.setItem(NAME_KEY, name);
  takeName(name);
}

function takeName(name: string): void {
  myName.value =
    name.trim().slice(0, MAX_NAME_LENGTH) || `Visitor ${1000 + Math.floor(Math.random() * 9000)}`;
  sessionStorage.setItem(NAME_KEY, myName.value);
}

takeName(sessionStorage.getItem(NAME_KEY) ?? localStorage.getItem(NAME_KEY) ?? '');

export function isMe(by: string | undefined): boolean {
  return by === myName.value;
}

export function personName(by: string | undefined): string {
  return isMe(by) ? 'you' : (by ?? 'someone');
}
