import { fromModel } from '../../../formats/model-json.js';
import { writeAutomaton, type WriteFormat } from '../../../formats/write.js';
import type { Model } from '../../../automata/nfa/model.js';
import { wordKey } from '../../../automata/words/word.js';
import { replayRounds } from '../../../learner/rounds.js';
import { pageOf } from '../../http/paging.js';
import { MEGABYTE } from '../../limits.js';
import { Refusal } from '../../problem.js';
import type { Round, RoundsQuery, Table, TableQuery } from '../../schemas/rounds.js';
import { type Plan, sessionFiles, type StoredRound, summaryOf } from '../files.js';
import { AnswerBook } from './answer-book.js';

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

function replay({ opened, rounds }: History, round: number): Round {
  if (!Number.isInteger(round) || round < 1 || round > rounds.length) {
    const existing = rounds.length === 0 ? 'no hypothesis yet' : `rounds 1 to ${rounds.length}`;
    throw new Refusal(404, `there is no such round: the session has ${existing}`);
  }
  const deltas = rounds.slice(0, round).map(({ delta }) => delta);
  return { ...summaryOf(rounds[round - 1]), ...replayRounds(deltas, opened.alphabet, opened.classes) };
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
  const history = await historyOf(folder);
  const { prefixes, suffixes, primes } = replay(history, round);
  const inPrefixes = new Set(prefixes.map(wordKey));
  const extensions = prefixes
    .flatMap((prefix) => history.opened.alphabet.map((symbol) => [...prefix, symbol]))
    .filter((word) => !inPrefixes.has(wordKey(word)));
  const [words, page] = pageOf([...prefixes, ...extensions], query);
  const columns = suffixes.slice(query.columnOffset, query.columnOffset + query.columnLimit);
  const book = new AnswerBook(await sessionFiles(folder).facts.read());
  const rows = words.map((prefix, index) => ({
    prefix,
    extension: query.offset + index >= prefixes.length,
    prime: primes.includes(query.offset + index),
    cells: columns.map((suffix) => book.find([...prefix, ...suffix])?.accepted ?? null),
  }));
  return { suffixes: columns, rows, totalColumns: suffixes.length, ...page };
}

export interface ModelPlace {
  readonly folder: string;
  /** Whether the stored result holds. */
  readonly ended: boolean;
}

/** The result's model, or else the latest hypothesis, if there is one. */
export async function latestModel({ folder, ended }: ModelPlace): Promise<Model | undefined> {
  const result = ended ? await sessionFiles(folder).result.read() : null;
  if (result) return result.model;
  const history = await historyOf(folder);
  return history.rounds.length > 0 ? replay(history, history.rounds.length).hypothesis : undefined;
}

export async function writeModel({
  format,
  ...place
}: ModelPlace & { format: WriteFormat }): Promise<string> {
  const model = await latestModel(place);
  if (!model) throw new Refusal(404, 'the session has no hypothesis yet');
  return writeAutomaton(fromModel(model), format);
}
