import { type Word, wordKey } from '../../../automata/words/word.js';
import { type Fact, standingFacts } from '../../../engine/answers/fact.js';
import type { Output } from '../../../learner/protocol.js';
import { replayRounds } from '../../../learner/rounds.js';
import { pageOf } from '../../http/paging.js';
import { MEGABYTE } from '../../limits.js';
import { Refusal } from '../../problem.js';
import { modelIn, type ModelOrMachine } from '../../schemas/common.js';
import type { ModelQuery, Round, RoundsQuery, Table, TableQuery } from '../../schemas/rounds.js';
import type { Operand, OutputsReply } from '../../schemas/tools.js';
import { type Plan, sessionFiles, type StoredRound, summaryOf } from '../files.js';

/** A page of whole rounds ends early once it is this long. */
const PAGE_LENGTH = 4 * MEGABYTE;

interface History {
  readonly opened: Plan['opened'];
  readonly rounds: StoredRound[];
}

async function historyOf(folder: string): Promise<History> {
  const files = sessionFiles(folder);
  return { opened: (await files.plan.readExisting()).opened, rounds: await files.rounds.read() };
}

export function replay({ opened, rounds }: History, round: number): Round {
  if (!Number.isInteger(round) || round < 1 || round > rounds.length) {
    const existing = rounds.length === 0 ? 'no hypothesis yet' : `rounds 1 to ${rounds.length}`;
    throw new Refusal(404, `there is no such round: the session has ${existing}`);
  }
  const past = rounds.slice(0, round);
  const { alphabet, classes } = past.findLast(({ symbols }) => symbols)?.symbols ?? opened;
  const deltas = past.map(({ delta }) => delta);
  return { ...summaryOf(rounds[round - 1]), ...replayRounds(deltas, alphabet, classes) };
}

/** As JSON text, which costs the server less to pass on than an object would. */
export async function readRound({ folder, round }: { folder: string; round: number }): Promise<string> {
  return JSON.stringify(replay(await historyOf(folder), round));
}

/** As JSON text. */
export async function readRounds({ folder, query }: { folder: string; query: RoundsQuery }): Promise<string> {
  const history = await historyOf(folder);
  const [stored, page] = pageOf(history.rounds, query);
  if (query.summary) return JSON.stringify({ rounds: stored.map(summaryOf), ...page });
  const rounds: Round[] = [];
  for (let length = 0; rounds.length < stored.length && length < PAGE_LENGTH;) {
    rounds.push(replay(history, query.offset + rounds.length + 1));
    length += JSON.stringify(rounds.at(-1)).length;
  }
  return JSON.stringify({ rounds, ...page, ...(rounds.length < stored.length && { limit: rounds.length }) });
}

/** The rows are the prefixes, and then their extensions by one symbol. Cells show all that is known by now. */
export async function readTable({
  folder,
  round,
  query,
}: {
  folder: string;
  round: number;
  query: TableQuery;
}): Promise<Table> {
  const { prefixes, suffixes, primes, hypothesis } = replay(await historyOf(folder), round);
  const inPrefixes = new Set(prefixes.map(wordKey));
  const extensions = prefixes
    .flatMap((prefix) => hypothesis.alphabet.map((symbol) => [...prefix, symbol]))
    .filter((word) => !inPrefixes.has(wordKey(word)));
  const [words, page] = pageOf([...prefixes, ...extensions], query);
  const columns = suffixes.slice(query.columnOffset, query.columnOffset + query.columnLimit);
  const answerTo = lookUpIn(await sessionFiles(folder).facts.read());
  const rows = words.map((prefix, index) => ({
    prefix,
    extension: query.offset + index >= prefixes.length,
    prime: primes.includes(query.offset + index),
    cells: columns.map((suffix) => answerTo([...prefix, ...suffix]) ?? null),
  }));
  return { suffixes: columns, rows, totalColumns: suffixes.length, ...page };
}

/** The outputs of a Mealy machine also answer the prefixes of their word. */
function lookUpIn(facts: readonly Fact[]): (word: Word) => Output | undefined {
  const answers = new Map<string, Output>();
  for (const [key, { word, accepted, output }] of standingFacts(facts)) {
    if (typeof output !== 'object') answers.set(key, output ?? accepted);
    else output.forEach((step, at) => answers.set(wordKey(word.slice(0, at + 1)), step));
  }
  return (word) => answers.get(wordKey(word));
}

export interface ModelPlace {
  readonly folder: string;
  /** Whether the stored result holds. */
  readonly ended: boolean;
}

/** The result's model, or else the latest hypothesis, if there is one. */
export async function latestModel({ folder, ended }: ModelPlace): Promise<ModelOrMachine | undefined> {
  const result = ended ? await sessionFiles(folder).result.read() : null;
  if (result) return modelIn(result);
  const history = await historyOf(folder);
  return history.rounds.length > 0 ? replay(history, history.rounds.length).hypothesis : undefined;
}

async function requireModel(place: ModelPlace): Promise<ModelOrMachine> {
  const model = await latestModel(place);
  if (model) return model;
  throw new Refusal(404, 'the session has no hypothesis yet');
}

export async function writeModel({ query, ...place }: ModelPlace & { query: ModelQuery }): Promise<string> {
  const { exportModel } = await import('../../tools/jobs.js');
  return exportModel({ model: await requireModel(place), ...query });
}

export async function readOutputs(place: ModelPlace): Promise<OutputsReply> {
  const { listOutputs } = await import('../../tools/jobs.js');
  return listOutputs({ machine: (await requireModel(place)) as Operand });
}
