import { InputError } from '../../automata/errors.js';
import type { Word } from '../../automata/words/word.js';
import {
  describeValue,
  expected,
  isList,
  isName,
  isObject,
  parseJson,
  tryParseJson,
} from '../common/json-text.js';
import { filledLines } from '../common/source-text.js';
import { namedColumns } from './columns.js';
import { type Entry, labelOf, type Vocabulary } from './vocabulary.js';

const LIST_KEYS = ['answers', 'examples', 'words'];

export function looksLikeJson(text: string, vocabulary: Vocabulary): boolean {
  const opening = /^\s*(?:\/\/ .*\n\s*)?([[{])/.exec(text)?.[1];
  // A heading such as `[accepted]` opens no JSON.
  if (opening === undefined || /^\s*\[(?!true|false|null)[\p{L} ]+\]/u.test(text)) return false;
  // Where brackets are symbols, only what is unmistakably a JSON list counts.
  return (
    !vocabulary.has(opening) ||
    (text.includes('"') && (tryParseJson(text) !== undefined || /"word"\s*:/.test(text)))
  );
}

/**
 * A list of words or of `{word, accepted}`; an object that holds such a list, or lists such as `positive` and
 * `negative`, or maps words to labels; or one item on each line.
 */
export function readJsonList(text: string, vocabulary: Vocabulary): Entry[] {
  const entry = (item: unknown, field: string, given?: boolean): Entry => {
    const [word, label] = wordAndLabel(item, field, vocabulary);
    return {
      word: toWord(word, field, vocabulary),
      accepted: toLabel(label, field) ?? given,
      place: `at ${field}`,
    };
  };
  const document = jsonLines(text) ?? parseJson(text);
  if (isList(document)) return document.map((item, i) => entry(item, `/${i}`));
  if (!isObject(document)) throw new InputError(`expected a list of words, found ${describeValue(document)}`);
  if ('transitions' in document) throw new InputError('this is a model, not a list of words');

  const members = Object.entries(document);
  const lists = members.filter(([key, value]) => isList(value) && key.toLowerCase() !== 'alphabet');
  if ('word' in document && typeof document.word !== 'boolean') return [entry(document, '/')];
  if (lists.length === 0) return members.map(([word, accepted]) => entry({ word, accepted }, `/${word}`));
  return lists.flatMap(([key, items]) => {
    const given = labelOf(key) ?? labelOf(key.replace(/s$/i, ''));
    if (given === undefined && !LIST_KEYS.includes(key.toLowerCase())) {
      throw new InputError(
        `cannot tell what the list ${describeValue(key)} holds; call it "words", "accepted" or "rejected"`,
      );
    }
    return (items as unknown[]).map((item, i) => entry(item, `/${key}/${i}`, given));
  });
}

function wordAndLabel(item: unknown, field: string, vocabulary: Vocabulary): readonly unknown[] {
  if (isList(item)) return isPair(item, vocabulary) ? item : [item];
  if (!isObject(item)) return [item];
  const [keys, values] = [Object.keys(item), Object.values(item)];
  const { word, label } = namedColumns(keys);
  const unknown = keys.find((_, i) => typeof values[i] === 'boolean');
  if (label === -1 && unknown !== undefined) throw expected(field, 'the label under "accepted"', unknown);
  return [values[word], values[label]];
}

/** `["ab", 1]` is a word and its label, but `["a", "b"]` and `[0, 1]` are words of two symbols. */
function isPair([word, label, ...more]: readonly unknown[], vocabulary: Vocabulary): boolean {
  if (label === undefined || more.length > 0) return false;
  if (typeof word !== 'string') return isList(word);
  return typeof label !== 'string' || (labelOf(label) !== undefined && !vocabulary.has(label));
}

function toWord(value: unknown, field: string, vocabulary: Vocabulary): Word {
  if (typeof value === 'string') return vocabulary.parse(value);
  if (isList(value) && value.every(isName)) return value.map(String);
  throw expected(field, 'a word: a string, a list of symbols, or an object with "word"', value);
}

function toLabel(value: unknown, field: string): boolean | undefined {
  if (value === undefined || value === null || typeof value === 'boolean') return value ?? undefined;
  const label = isName(value) ? labelOf(String(value)) : undefined;
  if (label === undefined) throw expected(field, 'the label true or false', value);
  return label;
}

function jsonLines(text: string): unknown[] | undefined {
  const items: unknown[] = [];
  for (const line of filledLines(text)) {
    items.push(tryParseJson(line.text));
    if (items.at(-1) === undefined) return undefined;
  }
  return items.length > 1 ? items : undefined;
}
