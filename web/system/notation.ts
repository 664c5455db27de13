import { InputError } from '../../automata/errors.js';
import { pointerTo } from '../../formats/common/json-text.js';
import type { Capture } from '../../teachers/description.js';

/** Whether the server has put its stand-in for a secret there. */
export function hidesSecret(text: string): boolean {
  return text.includes('***');
}

export function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** Lines such as `Name: value`. With none, there is nothing to send. */
export function readPairs(text: string, advice: string): Record<string, string> | undefined {
  const entries = linesOf(text).map((line) => {
    const colon = line.indexOf(':');
    if (colon < 1) throw new InputError(advice);
    return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()] as const;
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function writePairs<Value>(
  pairs: Record<string, Value> = {},
  write: (value: Value) => string = String,
): string {
  return Object.entries(pairs)
    .map(([name, value]) => `${name}: ${write(value)}`)
    .join('\n');
}

/** Reads `200, 204`, `200-299` and `4xx`. */
export function readStatuses(text: string): number[] {
  return (text.match(/[^\s,]+/g) ?? []).flatMap((item) => {
    const range = /^([2-5]\d\d)(?:-([2-5]\d\d))?$/.exec(item.replace(/^(\d)xx$/i, '$100-$199'));
    const [first, last] = [Number(range?.[1]), Number(range?.at(2) ?? range?.[1])];
    if (!(first <= last)) throw new InputError('give status codes, such as 200, 204 or 200-299');
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

export function writeStatuses(statuses: readonly number[]): string {
  const runs: number[][] = [];
  for (const status of statuses) {
    const run = runs.at(-1);
    if (run?.at(-1) === status - 1) run.push(status);
    else runs.push([status]);
  }
  return runs
    .flatMap((run) => (run.length > 2 ? `${run[0]}-${run[run.length - 1]}` : run.map(String)))
    .join(', ');
}

/** Reads `status`, `body`, `header NAME`, `cookie NAME`, `matches REGEX`, and else a place in JSON. */
export function readPart(text: string): Capture {
  if (text === 'status') return text;
  if (text === 'body') return { json: '' };
  const [, kind = 'json', value = text] = /^(json|header|cookie|matches) +(.+)$/.exec(text) ?? [];
  return { [kind]: value } as Capture;
}

export function writePart(part: Capture): string {
  if (typeof part === 'string') return part === 'status' ? part : writePart({ json: part });
  if ('header' in part) return `header ${part.header}`;
  if ('cookie' in part) return `cookie ${part.cookie}`;
  if ('matches' in part) return `matches ${part.matches}`;
  return /^(status|body)$| /.test(part.json) ? `json ${part.json}` : part.json || 'body';
}

/** Reads `POST /login`. */
export function readRequestLine(line: string): { method?: string; url: string } {
  const method = /^[A-Za-z]+(?= )/.exec(line)?.[0];
  return { method, url: line.slice(method?.length).trim() };
}

/** A JSON Pointer. */
export function pointerOf(keys: readonly string[]): string {
  return keys.map(pointerTo).join('');
}
