import { type Alphabet, toAlphabet } from '../words/word.js';

/** A variable, by number, or a terminal, as its text. */
export type GrammarSymbol = number | string;

export interface Rule {
  readonly head: number;
  readonly body: readonly GrammarSymbol[];
}

/** Any context-free grammar. Its variables are `0 … variables - 1`, and 0 is the start. */
export interface Grammar {
  readonly variables: number;
  readonly rules: readonly Rule[];
}

/** Rules that give one word of at most one letter, and rules that give a variable's words or join two's. */
export interface BinaryGrammar {
  readonly alphabet: Alphabet;
  readonly variables: number;
  readonly leaves: readonly (readonly [head: number, letter?: number])[];
  readonly joins: readonly (readonly [head: number, first: number, second?: number])[];
}

/**
 * Cuts long rules in two, and drops those that the start never uses. `spell` gives the symbols of a terminal.
 * ε-rules and unit rules stay: the fixpoint takes them as they are, and removing them could square the size.
 */
export function toBinary(grammar: Grammar, spell: (terminal: string) => readonly string[]): BinaryGrammar {
  const rules = reachableRules(grammar).map(({ head, body }) => ({
    head,
    body: body.flatMap((part): readonly GrammarSymbol[] => (typeof part === 'string' ? spell(part) : [part])),
  }));
  const alphabet = toAlphabet(rules.flatMap(({ body }) => body.filter((part) => typeof part === 'string')));
  const ofSymbol = new Map(alphabet.map((symbol, letter) => [symbol, grammar.variables + letter]));
  const leaves: [number, number?][] = alphabet.map((_, letter) => [grammar.variables + letter, letter]);
  const joins: [number, number, number?][] = [];
  let variables = grammar.variables + alphabet.length;

  for (const { head, body } of rules) {
    const parts = body.map((part) => (typeof part === 'string' ? (ofSymbol.get(part) ?? 0) : part));
    let prefix = parts[0];
    for (const part of parts.slice(1, -1)) {
      joins.push([variables, prefix, part]);
      prefix = variables++;
    }
    if (parts.length === 0) leaves.push([head]);
    else joins.push(parts.length === 1 ? [head, prefix] : [head, prefix, parts[parts.length - 1]]);
  }
  return { alphabet, variables, leaves, joins };
}

function reachableRules({ variables, rules }: Grammar): Rule[] {
  const byHead = Array.from({ length: variables }, (): Rule[] => []);
  for (const rule of rules) byHead[rule.head].push(rule);
  const reached = new Set([0]);
  for (const variable of reached) {
    for (const { body } of byHead[variable])
      for (const part of body) if (typeof part === 'number') reached.add(part);
  }
  return rules.filter(({ head }) => reached.has(head));
}
