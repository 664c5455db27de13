import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { readWordList } from '../../formats/word-lists/read.js';
import { acceptor } from '../../library/accepts.js';
import { readMachine } from '../../library/formats.js';
import { allWords } from '../support/automata.js';
import { findCorpus } from '../support/needs.js';
import { read } from './support.js';

const corpus = findCorpus();
const textOf = (file: string) => readFileSync(join(corpus!, file), 'utf8');
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match.slice(1));

/** What a file means, worked out without the product's readers. The symbol '' is an ε-move. */
interface Truth {
  initial: unknown[];
  accepts(state: never): boolean;
  moves: unknown[][];
}

const REFUSED: Record<string, RegExp> = {
  'dot/aalpy_mdp_faulty_car_alarm.dot': /probabilistic/,
  'dot/aalpy_vpa_arithmetics.dot': /pushdown/,
  'dot/automatalib_parser.dot': /no start state/,
  'jff/v64_no_initial.jff': /no start state/,
  'jff/v71_regex_labels.jff': /regular expression/,
  'jff/v8_range_labels.jflap': /range/,
};

async function dotTruth(text: string, kind: string): Promise<Truth> {
  const { objects, edges } = JSON.parse(
    (await instance()).renderString(text, { format: 'dot_json', engine: 'osage' }),
  );
  const isMarker = (node: number) => /^(__start0|fake\d?|null|)$|^%/.test(objects[node].name);
  const symbols = ({ label, head }): string[] => {
    if (kind === 'moore') return [`${label}/${objects[head].label.replace(/.*[|/]|[{} ]/g, '')}`];
    if (kind === 'dfa' || kind === 'nfa') return [label.trim().replace('ε', '')];
    const [inputs, output] = label.split(label.includes('<br />') ? '<br />' : '/');
    return inputs.split('|').map((input) => `${input.trim()}/${output.trim()}`);
  };
  return {
    initial: edges.filter(({ tail }) => isMarker(tail)).map(({ head }) => head),
    accepts: (node) => !/fa$/.test(kind) || objects[node].shape === 'doublecircle',
    moves: edges
      .filter(({ tail }) => !isMarker(tail))
      .flatMap((edge) => symbols(edge).map((symbol) => [edge.tail, symbol, edge.head])),
  };
}

function jflapTruth(source: string): Truth {
  const text = source.replace(/\s|&#13;/g, '').replace(/<(read|input)\/>/g, '<$1></$1>');
  const marked = (mark: string, part: string) => [
    ...all(text, /<stateid="(\d+)"(.*?)<\/state>/g)
      .filter(([, body]) => body.includes(mark))
      .map(([id]) => id),
    ...all(text.split(part)[1]?.split('</structure>')[0] ?? '', /<id>(\d+)/g).flat(),
  ];
  const classic = all(text, /<from>(\d+)<\/from><to>(\d+)<\/to><read>(.*?)<\/read>(?:<transout>(.*?)<)?/g);
  return {
    initial: marked('<initial/>', 'start_state'),
    accepts: (id) => text.includes('mealy') || marked('<final/>', 'final_states').includes(id),
    moves: [
      ...classic.flatMap(([from, to, label, output]) =>
        label
          .replace('λ', '')
          .split(',')
          .map((a) => [from, output ? `${a}/${output}` : a, to]),
      ),
      ...all(text, /<input>(.*?)<\/input>.*?<id>(\d+).*?<id>(\d+)/g).map(([a, from, to]) => [from, a, to]),
    ],
  };
}

function timbukTruth(text: string): Truth {
  const final = new Set(/Final States(.*)/.exec(text)![1].split(/\s+/));
  return {
    initial: all(text, /^\w+(?:\(\))? -> (\w+)/gm).flat(),
    accepts: (state) => final.has(state),
    moves: all(text, /^(\w+)\((\w+)\) -> (\w+)/gm).map(([a, from, to]) => [from, a, to]),
  };
}

function baTruth(text: string): Truth {
  const [start, ...final] = all(text, /^(\d+)$/gm).flat();
  const moves = all(text, /(\d+),(\d+)->(\d+)/g).map(([a, from, to]) => [from, a, to]);
  return { initial: [start], accepts: (state) => final.length === 0 || final.includes(state), moves };
}

/** Guards are run as JavaScript. With 16 bits, the product's own symbols stand for the rest of their classes. */
function mataTruth(source: string, alphabet: string[]): Truth {
  const text = source.replaceAll('\\\n', ' ');
  const final = /%Final(.*)/.exec(text)![1];
  const [wide, bits] = [text.includes('a15'), text.includes('NFA-bits')];
  const holds = (guard: string, n: number) =>
    eval(guard.replace(/a(\d+)/g, `(${n} >> $1 & 1)`).replaceAll('\\', ''));
  const symbols = (guard: string) =>
    bits ? alphabet.filter((a) => holds(guard, wide ? a.charCodeAt(0) : 2 * Number(a))) : [guard];
  return {
    initial: /%Initial (.*)/.exec(text)![1].split(' '),
    accepts: (state) => final.split(/[\s!&]+/).includes(state) !== /!|true/.test(final),
    moves: all(text, /^(q\d+) (.*) (q\d+)$/gm).flatMap(([from, guard, to]) =>
      symbols(guard).map((a) => [from, a, to]),
    ),
  };
}

/** Walks both subset constructions side by side, and gives the first word on which they disagree. */
function firstDifference(...truths: Truth[]) {
  const sides = truths.map(({ moves }) => {
    const leaving = new Map<unknown, unknown[][]>();
    for (const move of moves) leaving.set(move[0], [...(leaving.get(move[0]) ?? []), move]);
    const out = (states: Iterable<unknown>) => [...states].flatMap((state) => leaving.get(state) ?? []);
    const close = (states: unknown[]) => {
      const closed = new Set(states);
      for (const state of closed)
        for (const [, symbol, to] of out([state])) if (symbol === '') closed.add(to);
      return [...closed].sort();
    };
    return { out, close };
  });
  const queue = new Map([
    ['', { word: [] as unknown[], sets: truths.map(({ initial }, i) => sides[i].close(initial)) }],
  ]);
  for (const { word, sets } of queue.values()) {
    const [left, right] = sets.map((states, i) => states.some(truths[i].accepts as never));
    if (left !== right) return word;
    if (queue.size > 300) continue;
    const moves = sets.map((states, i) => sides[i].out(states));
    for (const symbol of new Set(
      moves
        .flat()
        .map((move) => move[1])
        .filter((a) => a !== ''),
    )) {
      const next = moves.map((out, i) =>
        sides[i].close(out.filter((move) => move[1] === symbol).map((move) => move[2])),
      );
      if (!queue.has(next.join(';'))) queue.set(next.join(';'), { word: [...word, symbol], sets: next });
    }
  }
  return undefined;
}

describe.skipIf(!corpus)('the corpus', () => {
  const files = ['dot', 'jff', 'nfa', 'inclusion'].flatMap((folder) =>
    corpus
      ? readdirSync(join(corpus, folder))
          .filter((name) => !name.endsWith('.tsv'))
          .map((name) => `${folder}/${name}`)
      : [],
  );

  test.each(files.filter((file) => !(file in REFUSED)))('%s has the right language', async (file) => {
    const text = textOf(file);
    const { model } = await read(text);
    const kind = textOf('SOURCES.tsv')
      .split('\n')
      .find((row) => row.startsWith(`${file}\t`))!
      .split('\t')[5];
    const truth = await {
      dot: () => dotTruth(text, kind),
      jff: () => jflapTruth(text),
      jflap: () => jflapTruth(text),
      timbuk: () => timbukTruth(text),
      ba: () => baTruth(text),
      mata: () => mataTruth(text, model.alphabet),
    }[file.split('.').at(-1)!]!();
    const accepting = new Set(model.accepting);
    expect(truth.moves.length).toBeGreaterThan(0);
    expect(
      firstDifference(truth, {
        initial: model.initial,
        accepts: (state) => accepting.has(state),
        moves: model.transitions,
      }),
    ).toBeUndefined();
    if (file.endsWith('.timbuk'))
      expect(model.transitions).toHaveLength(new Set(truth.moves.map(String)).size);
  });

  const kindOf = (file: string) =>
    new RegExp(`^${file}(?:\t.*?){4}\t(\\w+)`, 'm').exec(textOf('SOURCES.tsv'))![1];

  test.each(
    files.filter(
      (file) => file.endsWith('.dot') && /^(mealy|moore)$/.test(kindOf(file)) && !(file in REFUSED),
    ),
  )('%s is read as its machine', async (file) => {
    const truth = await dotTruth(textOf(file), kindOf(file));
    const { machine } = await readMachine(textOf(file));
    const moves = machine.transitions.map((move) => {
      const to = move.at(-1) as number;
      return [move[0], `${move[1]}/${machine.kind === 'mealy' ? move[2] : machine.outputs[to]}`, to];
    });
    const drawn = moves.filter(([, step]) => !String(step).endsWith('(no step)'));
    expect(firstDifference(truth, { initial: [0], accepts: () => true, moves: drawn })).toBeUndefined();
  });

  test.each(Object.entries(REFUSED))('%s is refused', async (file, reason) => {
    await expect(read(textOf(file))).rejects.toThrow(reason);
  });

  test.each([
    ['jff/v71_regex_labels.jff', { labels: 'regex' }, 'ab', /^(a+b)*(a|a+b)(b(a+b)*(a|a+b))*$/],
    ['jff/v8_range_labels.jflap', { labels: 'ranges' }, '-.05', /^[+-]?(\d+\.\d*|\.\d+)$/],
    ['nfa/mata_bits_final_true.mata', {}, 'abc語', /^b*$/],
    ['nfa/mata_bits_true_false.mata', {}, 'a語', /^.*a.{8}$/],
  ] as const)('%s with %j agrees with its regex', async (file, options, letters, regex) => {
    const run = acceptor((await read(textOf(file), options)).model);
    const words = allWords([...letters], letters.length === 2 ? 10 : 5);
    expect(words.filter((word) => run(word) !== regex.test(word.join('')))).toEqual([]);
  });

  test.each(['dfaminer_sample.txt', 'inductor_300_2_5.txt'])('words/%s has the right words', async (name) => {
    const text = textOf(`words/${name}`);
    const rows = text
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.trim().split(' '));
    expect(await readWordList(text, ['0', '1'])).toEqual(
      rows.map(([label, , ...word]) => ({ word, accepted: label === '1' })),
    );
  });
});
