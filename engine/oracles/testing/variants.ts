import type { Letters } from '../../../automata/words/word.js';
import { isAlphanumeric, tokenBounds } from './forms.js';
import type { Ground } from './ground.js';

// Each of these changes an accepted word in several places at once, which no single edit does.

const SIGN = /^[ -/:-@[-`{-~]$/;
const JOINING = ['.', ':', '-', ','];
const BRACKETS = ['()', '""', '[]', '{}', '<>', "''"];
/** A span that is repeated or left out has at most this many tokens. */
const LONGEST_SPAN = 4;

/** Every letter and digit made the same, as in 00:00 or ffff. */
export function* uniforms({ walks, forms }: Ground): Generator<Letters> {
  const { alphabet } = walks.nfa;
  const used = [...new Set(walks.live.flatMap((state) => walks.lettersFrom(state)))];
  for (const form of forms) {
    for (const filler of used.filter((letter) => /^[\da-z]$/i.test(alphabet[letter]))) {
      const word = form.map((letter) => (isAlphanumeric(alphabet[letter]) ? filler : letter));
      if (!walks.nfa.accepts(word)) yield word;
    }
  }
}

/** In capitals throughout, and in small letters. */
export function* cases({ walks, forms, specimen }: Ground): Generator<Letters> {
  for (const form of forms) {
    const text = form.map((letter) => walks.nfa.alphabet[letter]).join('');
    for (const other of [text.toUpperCase(), text.toLowerCase()]) yield specimen.read(other) ?? form;
  }
}

/** A sign left out or replaced throughout, as another separator would be. */
export function* renames({ walks, forms }: Ground): Generator<Letters> {
  const { alphabet } = walks.nfa;
  const signs = [...alphabet.keys()].filter((letter) => SIGN.test(alphabet[letter]));
  for (const form of forms) {
    yield form.filter((letter) => !signs.includes(letter));
    for (const old of signs.filter((sign) => form.indexOf(sign) !== form.lastIndexOf(sign))) {
      yield form.filter((letter) => letter !== old);
      for (const sign of signs) yield form.map((letter) => (letter === old ? sign : letter));
    }
  }
}

/** A few tokens left out, or said two or three times. */
export function* stutters(ground: Ground): Generator<Letters> {
  for (const [before, span, after] of spansOf(ground)) {
    for (const times of [0, 2, 3]) yield [...before, ...Array<Letters>(times).fill(span).flat(), ...after];
  }
}

/** The word, or one of its runs, in brackets or quotes. */
export function* wraps(ground: Ground): Generator<Letters> {
  const pairs = BRACKETS.map((pair) => ground.specimen.read(pair)).filter((pair) => pair !== undefined);
  const wholes = ground.forms.slice(0, 2).map((form): Letters[] => [[], form, []]);
  const spans = [...wholes, ...runsOf(ground)];
  for (const [open, close] of pairs) {
    for (const [before, span, after] of spans) yield [...before, open, ...span, close, ...after];
  }
}

/** A sign and one or two digits, as in .5, :00 or %20: a joining sign after every run, and any unused one last. */
export function* appendices(ground: Ground): Generator<Letters> {
  const { walks, symbols, specimen, forms } = ground;
  const unused = symbols.unused
    .map((letter) => walks.nfa.alphabet[letter])
    .filter((symbol) => SIGN.test(symbol));
  const gaps = [
    ...runsOf(ground).map(([before, run, after]) => ({ before: [...before, ...run], after, signs: JOINING })),
    { before: forms.at(-1) ?? [], after: [], signs: unused },
  ];
  for (const digits of ['0', '00']) {
    for (const { before, after, signs } of gaps) {
      for (const sign of signs) yield [...before, ...(specimen.read(sign + digits) ?? []), ...after];
    }
  }
}

/** Two more digits before a long number, or in place of a leading 0, as a country's code stands. */
export function* codes({ walks, specimen, forms }: Ground): Generator<Letters> {
  const texts = forms.map((form) => form.map((letter) => walks.nfa.alphabet[letter]).join(''));
  const number = texts.find((text) => /^\d{8,12}$/.test(text));
  if (number === undefined) return;
  const [zero] = specimen.read('0') ?? [];
  const rest = walks.edges(walks.starts[0]).some(({ letters }) => letters.join() === String(zero))
    ? number.replace(/^0/, '')
    : number;
  for (let code = 10; code < 100; code++) yield specimen.read(`${code}${rest}`) ?? [];
}

/** Each piece after a word, before it, and in place of each of its runs of letters or digits. */
export function* grafts(ground: Ground, pieces: readonly Letters[]): Generator<Letters> {
  const gaps = [
    ...ground.forms.slice(0, 2).flatMap((form): Letters[][] => [
      [form, []],
      [[], form],
    ]),
    ...runsOf(ground).map(([before, , after]) => [before, after]),
  ];
  for (let turn = 0; turn < gaps.length; turn++) {
    for (const [index, piece] of pieces.entries()) {
      const [before, after] = gaps[(index + turn) % gaps.length];
      yield [...before, ...piece, ...after];
    }
  }
}

/** The forms cut in three at the bounds of their tokens, shortest middles first, and once from each state. */
function* spansOf({ walks, forms }: Ground, longest = LONGEST_SPAN): Generator<[Letters, Letters, Letters]> {
  const bounds = forms.map((form) => tokenBounds(form, walks.nfa.alphabet));
  const given = new Set<string>();
  for (let tokens = 1; tokens <= longest; tokens++) {
    for (const [index, form] of forms.entries()) {
      for (const [at, to] of bounds[index].slice(tokens).entries()) {
        const [before, span] = [form.slice(0, bounds[index][at]), form.slice(bounds[index][at], to)];
        const key = `${walks.nfa.reach(before).join()} ${span.join()}`;
        if (!given.has(key)) yield [before, span, form.slice(to)];
        given.add(key);
      }
    }
  }
}

/** Those of the middles that are one run of letters or digits. */
function runsOf(ground: Ground): [Letters, Letters, Letters][] {
  return [...spansOf(ground, 1)].filter(([, [first]]) => isAlphanumeric(ground.walks.nfa.alphabet[first]));
}
