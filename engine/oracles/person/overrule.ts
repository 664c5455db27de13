import { intersects } from '../../../automata/bitset.js';
import { LimitError } from '../../../automata/errors.js';
import { Nfa, type Transition } from '../../../automata/nfa/nfa.js';
import { letterReader, TEXT, toAlphabet, type Word } from '../../../automata/words/word.js';
import { writeClass } from '../../../formats/regex/class-writer.js';
import { compileRegex } from '../../../formats/regex/compile.js';
import { overAlphabet } from '../../../formats/text/align.js';
import { textAcceptor } from '../../../formats/text/acceptor.js';
import { characterSets } from '../../../formats/text/classes.js';
import { legendOf } from './over-classes.js';
import type { Statements } from './testimony.js';

const MAX_STATES = 20_000;

/** The assumed language, put right wherever a rule or an answer says otherwise. */
export function overrule(assumed: Nfa, said: Statements): Nfa {
  const accepts = textAcceptor(assumed);
  const exceptions = said.answers.filter(
    ({ word, accepted }) => accepted !== (said.ruling(word) ?? accepts(word)),
  );
  const listed = [true, false].flatMap((accepted) => {
    const words = exceptions.filter((fact) => fact.accepted === accepted).map(({ word }) => word);
    return words.length > 0 ? { words: automatonOf(words), accepted } : [];
  });
  const pattern = said.foreign.length > 0 && `.*${writeClass(said.foreign)}.*`;
  const barred = pattern ? [{ words: compileRegex({ pattern, flags: 'su' }), accepted: false }] : [];
  const layers = [...listed, ...barred, ...said.book.rulings, { words: assumed, accepted: true }];
  const { alphabet, classes } =
    said.testimony.alphabet === TEXT
      ? legendOf(layers.flatMap(({ words }) => characterSets(words)))
      : assumed;
  const automata = layers.map(({ words }) =>
    words.alphabet === alphabet ? words : overAlphabet(words, alphabet),
  );
  if (layers.length === 1) return automata[0].withClasses(classes);

  const product = [automata.map(({ initial }) => initial)];
  const numbers = new Map([[product[0].join(';'), 0]]);
  const [accepting, transitions] = [[] as number[], [] as Transition[]];
  for (const [from, states] of product.entries()) {
    if (from > MAX_STATES) throw new LimitError('the rules and answers together need too many states');
    if (layers.find((_, at) => intersects(states[at], automata[at].accepting))?.accepted)
      accepting.push(from);
    alphabet.forEach((_, letter) => {
      const next = automata.map((nfa, at) => nfa.post(states[at], letter));
      const key = next.join(';');
      if (!numbers.has(key)) numbers.set(key, product.push(next) - 1);
      transitions.push([from, letter, numbers.get(key) ?? 0]);
    });
  }
  return Nfa.from({ alphabet, classes, size: product.length, initial: [0], accepting, transitions });
}

/** One chain of states for each word. */
function automatonOf(words: readonly Word[]): Nfa {
  const alphabet = toAlphabet(words.flat());
  const [initial, accepting, transitions] = [[] as number[], [] as number[], [] as Transition[]];
  let size = 0;
  for (const letters of words.map(letterReader(alphabet))) {
    initial.push(size);
    for (const letter of letters) transitions.push([size, letter, ++size]);
    accepting.push(size++);
  }
  return Nfa.from({ alphabet, size, initial, accepting, transitions });
}
