import { fromModel } from '../../../formats/model-json.js';
import { MODEL_FORMAT } from '../../../automata/nfa/model.js';
import { type Alphabet, showWord } from '../../../automata/words/word.js';
import { findSuspects } from '../../../engine/oracles/person/suspects.js';
import { pageOf } from '../../http/paging.js';
import type { AnswerPage, AnswersQuery, Suspects } from '../../schemas/answers.js';
import type { SignedFact } from '../../storage/fact-log.js';
import { alphabetOf, type Opinions, sessionFiles } from '../files.js';
import { AnswerBook } from './answer-book.js';
import { latestModel, type ModelPlace } from './read-rounds.js';

async function answersOf(folder: string): Promise<{ book: AnswerBook; alphabet: Alphabet; within?: string }> {
  const files = sessionFiles(folder);
  const { opened, settings } = await files.plan.readExisting();
  return {
    book: new AnswerBook(await files.facts.read()),
    alphabet: alphabetOf(opened),
    within: settings.within,
  };
}

export async function readAnswers({
  folder,
  query,
}: {
  folder: string;
  query: AnswersQuery;
}): Promise<AnswerPage> {
  const { book, alphabet } = await answersOf(folder);
  const labelled = book
    .all()
    .filter(({ accepted }) => accepted === (query.accepted ?? accepted))
    .filter(({ output }) => query.output === undefined || [output].flat().at(-1) === query.output);
  if (query.order === 'newest') labelled.reverse();
  const [facts, page] = pageOf(query.q ? search(labelled, query.q, alphabet) : labelled, query);
  return { answers: facts.map((fact) => book.show(fact)), ...page };
}

function search(facts: readonly SignedFact[], text: string, alphabet: Alphabet): SignedFact[] {
  const isExact = ({ word }: SignedFact): number => Number(showWord(word, alphabet) === text);
  return facts
    .filter(({ word }) => showWord(word, alphabet).includes(text))
    .sort((a, b) => isExact(b) - isExact(a));
}

export async function exportAnswers({ folder }: { folder: string }): Promise<string> {
  const { book, alphabet } = await answersOf(folder);
  const { writeAnswersCsv } = await import('../../../formats/word-lists/answers-csv.js');
  return writeAnswersCsv(book.all(), alphabet);
}

export async function readSuspects({
  rules,
  asides,
  ...place
}: ModelPlace & Pick<Opinions, 'rules' | 'asides'>): Promise<Suspects> {
  const model = await latestModel(place);
  if (model?.format !== MODEL_FORMAT) return { suspects: [] };
  const { book, ...words } = await answersOf(place.folder);
  return { suspects: await findSuspects(fromModel(model), { ...words, facts: book.all(), rules, asides }) };
}
