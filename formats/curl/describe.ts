import { InputError } from '../../automata/errors.js';
import { curlOptions } from './curl-options.js';
import { type CurlRequest, curlRequest } from './curl-request.js';
import { placeWord } from './place-word.js';
import { shellWords } from './shell-words.js';

const LONGEST = { command: 2 ** 20, example: 2000 };

/** The description of a `request` teacher. */
export interface CurlDescription {
  type: 'request';
  request: CurlRequest;
  accept: { status: number[] };
  reject: { status: number[] };
  tls?: { insecure: true };
}

/**
 * The teacher that sends what a curl command would, with `{word}` in the place of `example` unless the command holds
 * one. It runs nothing and reads no file, and no error or notice quotes a value, which may be a secret.
 */
export function describeCurl(
  command: string,
  example?: string,
): { description: CurlDescription; notices: string[] } {
  if (command.length > LONGEST.command) throw new InputError('the curl command is over the limit of 1 MiB');
  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  const options = curlOptions(shellWords(command));
  const sought = example !== undefined && example.length <= LONGEST.example ? example : undefined;
  const description: CurlDescription = {
    type: 'request',
    request: placeWord(curlRequest(options, notify), sought, notify),
    accept: { status: Array.from({ length: 100 }, (_, index) => 200 + index) },
    reject: { status: [400, 422] },
    ...(options.some(([name]) => name === 'insecure') && { tls: { insecure: true } }),
  };
  return { description, notices };
}
